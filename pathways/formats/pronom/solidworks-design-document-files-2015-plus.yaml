name: Solidworks Design Document Files
version: "2015+"
puids: [fmt/1967]
extensions: [sldprt, slddrw, sldasm, sld, sldlfp, slddrt]
released: 2014
readers: [solidworks]
clues:
  - like: solidworks-1995
imported: pronom c863d564
sources: [PRONOM, Model knowledge]
labelled_by: model
