"""Emulators in a real browser."""

import struct

import pytest
from PIL import Image

from scripts import pc_probes
from scripts.probes import commodore
from scripts.probes.machine_code import code, placed
from tests import acme
from tests.browser import VIEWING, wait_for_screen
from tests.conftest import ROOT
from tests.disks import assemble, disk_with
from tests.emulation.test_failures import FAILING, WORKING, viewers
from tests.rest import until
from tests.screens import assert_shows
from tests.serving import serving

pytestmark = pytest.mark.needs(*VIEWING, "Xvfb", "xdotool", "x11vnc")
DOS = pytest.mark.needs("dosbox", "nasm")

# Greets whoever types a name, and then says which half of the screen is clicked.
GREETER = """
    org 100h
    mov dx, question
    call print
    mov dx, buffer
    mov ah, 0Ah
    int 21h
    mov dx, greeting
    call print
    mov dx, buffer + 2
    call print
    xor ax, ax
    int 33h
click:
    mov ax, 3
    int 33h
    test bl, 1
    jz click
    mov dx, left
    cmp cx, 320
    jb print
    mov dx, right
print:
    mov ah, 9
    int 21h
    ret
question: db 'Who is there? $'
greeting: db 13, 10, 10, 'Welcome, $'
left: db 10, 10, 'Clicked on the left$'
right: db 10, 10, 'Clicked on the right$'
buffer: db 40, 0
    times 42 db '$'
"""


def test_a_pdf_is_uploaded_and_read_off_the_canvas(page, debian_home):
    with serving() as server:
        page.goto(server.url)
        page.set_input_files("#file", ROOT / "examples/objects/letter.pdf")
        page.click("text=Open it here")
        wait_for_screen(page, text="To whoever opens this in thirty years")
        with page.expect_download() as download:
            page.click("#screenshot")
        assert_shows(Image.open(download.value.path()), "Harbour Records Office")
        page.click("#full")
        until(lambda: page.evaluate("document.querySelector('#screen').clientWidth == innerWidth"))
        page.click("#stop")
        page.click("text=Open it again")
        wait_for_screen(page, text="Harbour Records Office")


@DOS
@pytest.mark.long
def test_a_direct_link_opens_a_dos_program_that_takes_keys_and_clicks(browser, write, tmp_path):
    write("old/greet me.com", assemble(GREETER, tmp_path))
    with serving("--collection", tmp_path / "old", "--token", "sesame") as server:
        page = browser.new_page(http_credentials={"username": "", "password": "sesame"})
        page.goto(f"{server.url}/open/old/greet%20me.com?utm_source=aid")
        wait_for_screen(page, text="Who is there")
        page.keyboard.type("dear ", delay=60)
        page.keyboard.press("Shift+Escape")
        assert page.evaluate("document.activeElement.id") == "full"
        page.click("#keys")
        page.keyboard.type("Archivist\n")
        wait_for_screen(page, text="Welcome, dear Archivist")
        box = page.locator("canvas").bounding_box()
        page.mouse.move(box["x"] + box["width"] * 0.9, box["y"] + 200, steps=5)
        page.mouse.down()
        wait_for_screen(page, text="Clicked on the right")
        page.close()


@DOS
def test_the_view_limit_is_explained(page, write, tmp_path):
    write("old/a.com", pc_probes.com())
    with serving("--collection", tmp_path / "old", "--max-views", 1) as server:
        assert server.request("/open/old/a.com").status == 200
        page.goto(f"{server.url}/open/old/a.com")
        page.wait_for_selector("canvas")
        second = page.context.new_page()
        second.goto(f"{server.url}/open/old/a.com")
        assert "at most 1 view at once" in second.inner_text("[role=alert]")
        page.click("#stop")
        page.wait_for_selector("text=Stopped.")
        second.goto(f"{server.url}/open/old/a.com")
        second.wait_for_selector("canvas")


@DOS
@pytest.mark.long
def test_a_page_of_another_origin_gets_no_screen_and_starts_no_view(page, write, tmp_path):
    write("old/a.com", pc_probes.com())
    with serving("--collection", tmp_path / "old") as server, serving() as other:
        page.goto(f"{server.url}/open/old/a.com")
        page.wait_for_selector("canvas")
        screen = page.url.replace("http", "ws").replace("/views", "/api/views") + "/screen"
        opens = "url => new Promise(f => Object.assign(new WebSocket(url), {onopen: f, onerror: f})).then(e => e.type)"
        assert page.evaluate(opens, screen) == "open"
        # Without its own policy, which would stop the page before the server is asked.
        foreign = page.context.browser.new_page(bypass_csp=True)
        foreign.goto(other.url)
        assert foreign.evaluate(opens, screen) == "error"
        foreign.set_content(f'<form method="post" action="{server.url}/objects/old/a.com"><button>Go</button></form>')
        with foreign.expect_response("**/a.com") as answer:
            foreign.click("button")
        assert answer.value.status == 403
        foreign.close()


def c64_disk(colour):
    """Its program keeps loading the one on the disk in the drive, and shows that one's colour."""
    follow = code(f"""
        a9 {colour:02x}            ; lda #colour, which is at 400d in the copy
        a9 01 a2 32 a0 08 20 bd ff ; SETNAM "*"
        a9 01 a2 08 a0 00 20 ba ff ; SETLFS 1,8,0
        a9 00 a2 00 a0 40 20 d5 ff ; LOAD to 4000
        ad 0d 40 8d 21 d0          ; its colour is the background
        d0 db 2a                   ; bne to the start, and the name
    """)
    return commodore.d64(follow)


def amiga_disk(colour):
    """Its boot block keeps reading that of the disk in the drive, and shows that one's colour."""
    program = code("""
        2449 224a                          ; keep the disk's request, and from here on:
        337c 0002 001c 237c 00000200 0024  ; CMD_READ, 512 bytes
        237c 00070000 0028 42a9 002c       ; to 70000, from the start
        2c78 0004 4eae fe38                ; DoIO
        33fc 0180 00dff096                 ; no copper and no bitplanes
        33f9 00070100 00dff180 60c8        ; its colour is COLOR00, and again
    """)
    block = placed(1024, {0: b"DOS\0", 8: struct.pack(">I", 880), 12: program, 256: struct.pack(">H", colour)})
    return placed(901120, {0: block, 4: struct.pack(">I", -sum(struct.unpack(">256I", block)) % 0xFFFFFFFF)})


def insert(page, name):
    page.select_option("#disks", label=name)
    page.click("#insert")
    page.wait_for_selector(f"text=In the drive: {name}")


@pytest.mark.parametrize(
    ("extension", "make", "colours"),
    [
        pytest.param(
            "d64",
            c64_disk,
            {5: "#60d25c", 1: "#ffffff", 16: "#000000"},
            marks=pytest.mark.needs("x64sc", "/usr/share/open-roms"),
        ),
        pytest.param(
            "adf", amiga_disk, {0x0F0: "#00ff00", 0xF00: "#ff0000", 0x00F: "#0000ff"}, marks=pytest.mark.needs("fs-uae")
        ),
    ],
    ids=["vice", "fs-uae"],
)
@pytest.mark.long
def test_the_guest_reads_the_disk_that_is_put_in(page, write, extension, make, colours):
    disks = [write(f"Disk {number}.{extension}", make(value)) for number, value in enumerate(colours, 1)]
    shown = list(colours.values())
    with serving() as server:
        page.goto(server.url)
        page.set_input_files("#file", disks)
        page.click("text=Open it here")
        wait_for_screen(page, colour=shown[0])
        for place in (2, 1, 0):
            insert(page, disks[place].name)
            picture = wait_for_screen(page, 40, colour=shown[place])
        with page.expect_download() as download:
            page.click("#screenshot")
        assert picture.size == Image.open(download.value.path()).size


# Keeps showing the text in the eighth sector of the floppy in drive A.
FLOPPY_READER = """
    org 7C00h
    xor ax, ax
    mov ds, ax
    mov es, ax
    mov ax, 3
    int 10h
again:
    xor ax, ax
    xor dx, dx
    int 13h
    mov ax, 0201h
    mov bx, 8000h
    mov cx, 8
    int 13h
    jc again
    mov ax, 1300h
    mov bp, 8000h
    mov bx, 0Fh
    mov cx, 42
    mov dx, 0202h
    int 10h
    jmp again
"""


@pytest.mark.needs("qemu-system-i386", "mformat", "nasm")
@pytest.mark.long
def test_qemu_changes_floppies_through_its_control_socket(page, write, tmp_path):
    system = disk_with({"AUTOEXEC.BAT": b"\r\n"}, tmp_path, boot_code=assemble(FLOPPY_READER, tmp_path))
    own = acme.lay(tmp_path / "own", {acme.IMAGE: f"system: ms-dos-5\nformat: FAT16\npath: {system}\n"})
    words = ["Apples and pears", "Harbour ledgers", "Winter timetable"]
    for number, text in enumerate(words, 1):
        write(f"old/set/{number}.img", pc_probes.floppy().replace(pc_probes.WORDS, text.encode().ljust(44)))
    with serving("--catalogue", own, "--collection", tmp_path / "old") as server:
        page.goto(f"{server.url}/open/old/set?emulator=qemu")
        wait_for_screen(page, text=words[0])
        for place in (1, 2, 0):
            insert(page, f"{place + 1}.img")
            wait_for_screen(page, 30, text=words[place])


@DOS
def test_dosbox_changes_cds(page, write, tmp_path):
    for name, text in (("1", b"APRICOT.TXT"), ("2", b"HARBOUR.TXT")):
        write(f"old/set/{name}.iso", pc_probes.cd().replace(b"WELCOME.TXT", text))
    with serving("--collection", tmp_path / "old") as server:
        page.goto(f"{server.url}/open/old/set")
        wait_for_screen(page, text="apricot")
        insert(page, "2.iso")
        page.keyboard.type("dir\n", delay=60)
        wait_for_screen(page, 30, text="harbour")


def test_a_failure_and_the_next_pathway_are_told_on_the_page(page, write, debian_home, tmp_path):
    viewers(write, First=FAILING, Second=WORKING)
    write("old/a.tsv", "Seven harbour lanterns\tlit\n")
    with serving("--catalogue", tmp_path / "own", "--collection", tmp_path / "old") as server:
        page.goto(f"{server.url}/open/old/a.tsv")
        page.wait_for_selector("text=Trying the next ready pathway: Second")
        wait_for_screen(page, text="Seven harbour lanterns")
        page.click("#stop")
        page.goto(f"{server.url}/open/old/a.tsv?pathway=feh-3.9")
        page.wait_for_selector("text=The object is not shown")
        assert "The ledger is unreadable" in page.inner_text("#fault")
