name: Excel workbook
version: "5.0/95"
aliases: [XLS]
keep_id: FFT-1022
puids: [fmt/59, fmt/60, fmt/1858]
extensions: [xls, xlw, xlt]
mime: application/vnd.ms-excel
mac_types: [XLS5]
released: 1993
superseded: 1998
readers: [office]
clues:
  - like: excel-97
sources: [PRONOM V109, PRONOM V125, KEEP Software Archive, Model knowledge]
labelled_by: model
