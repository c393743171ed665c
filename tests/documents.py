"""Documents as people's programs save them, and a short site procedure in each language to fill them with."""

import io
import re
import zipfile
from html import escape
from pathlib import Path

PROCEDURES = {path.stem: path.read_text("utf-8") for path in (Path(__file__).parent / "procedures").glob("*.txt")}
_HEADING = re.compile(r"\d\. |.、")
_WORD = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
_UNICODE_MAP = "/CIDInit /ProcSet findresource begin 12 dict begin begincmap 1 begincodespacerange <0000> <FFFF> \
endcodespacerange {} endcmap CMapName currentdict /CMap defineresource pop end end"


def as_seen(line):
    """A Hebrew line from left to right, as a PDF stores it. Figures and Latin words read as ever."""
    if not re.search("[א-ת]", line):
        return line
    runs = re.findall(r"[0-9A-Za-z]+(?:[./][0-9A-Za-z]+)*|.", line)
    return "".join(reversed(runs)).translate(str.maketrans("()", ")("))


def pdf(*pages, trailer=""):
    """A page is its lines, or None for a picture. A tab moves to the next column, and a "#" asks for large type."""
    characters = sorted({character for page in pages for line in page or () for character in line})
    codes = {character: f"{code:04X}" for code, character in enumerate(characters, 1)}
    pairs = " ".join(f"1 beginbfchar <{code}> <{ord(character):04X}> endbfchar" for character, code in codes.items())

    def drawn(lines):
        if lines is None:
            return "q 500 0 0 700 50 50 cm BI /W 1 /H 1 /CS /G /BPC 8 /F /AHx ID 80> EI Q"
        return "\n".join(
            f"BT /F {16 if line[0] == '#' else 10} Tf {40 + 150 * column} {800 - 15 * row} Td "
            f"<{''.join(codes[character] for character in cell)}> Tj ET"
            for row, line in enumerate(lines)
            if line
            for column, cell in enumerate(line.removeprefix("#").split("\t"))
        )

    def stream(content):
        return f"<< /Length {len(content)} >>\nstream\n{content}\nendstream"

    kids = " ".join(f"{5 + 2 * number} 0 R" for number in range(len(pages)))
    objects = [
        "<< /Type /Catalog /Pages 2 0 R >>",
        f"<< /Type /Pages /Count {len(pages)} /Kids [{kids}] /MediaBox [0 0 1200 842] "
        "/Resources << /Font << /F 3 0 R >> >> >>",
        "<< /Type /Font /Subtype /Type0 /BaseFont /Plain /Encoding /Identity-H /ToUnicode 4 0 R /DescendantFonts "
        "[<< /Type /Font /Subtype /CIDFontType2 /BaseFont /Plain /DW 600 "
        "/CIDSystemInfo << /Registry (Adobe) /Ordering (Identity) /Supplement 0 >> >>] >>",
        stream(_UNICODE_MAP.format(pairs)),
    ]
    for page in pages:
        objects += [f"<< /Type /Page /Parent 2 0 R /Contents {len(objects) + 2} 0 R >>", stream(drawn(page))]
    content, places = "%PDF-1.4\n", []
    for number, body in enumerate(objects, 1):
        places.append(f"{len(content):010} 00000 n \n")
        content += f"{number} 0 obj\n{body}\nendobj\n"
    size = len(objects) + 1
    table = f"xref\n0 {size}\n0000000000 65535 f \n{''.join(places)}"
    return (
        f"{content}{table}trailer << /Size {size} /Root 1 0 R {trailer} >>\nstartxref\n{len(content)}\n%%EOF".encode()
    )


def docx(body, **parts):
    saved = io.BytesIO()
    with zipfile.ZipFile(saved, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in {"document": f"<w:body>{body}</w:body>", **parts}.items():
            archive.writestr(f"word/{name}.xml", f"<w:{name} {_WORD}>{content}</w:{name}>")
    return saved.getvalue()


def paragraph(text, properties=""):
    """In several runs, since Word cuts text wherever it was edited."""
    runs = "".join(f"<w:r><w:t>{escape(text[start : start + 9])}</w:t></w:r>" for start in range(0, len(text), 9))
    return f"<w:p><w:pPr>{properties}</w:pPr>{runs}</w:p>"


def saved_as(text, form):
    """A procedure as a file's suffix and bytes. `form` is a format, or the encoding of plain text."""
    title, *lines = filter(None, text.splitlines())
    prose = [(bool(_HEADING.match(line)), line) for line in lines if "\t" not in line]
    rows = [line.split("\t") for line in lines if "\t" in line]
    match form:
        case "pdf":
            return ".pdf", pdf([as_seen(line) for line in text.splitlines()])
        case "docx":
            body = paragraph(title, '<w:pStyle w:val="Title"/>')
            body += "".join(paragraph(line, '<w:pStyle w:val="Heading1"/>' * heads) for heads, line in prose)
            cells = ("".join(f"<w:tc>{paragraph(cell)}</w:tc>" for cell in row) for row in rows)
            return ".docx", docx(f"{body}<w:tbl><w:tr>{'</w:tr><w:tr>'.join(cells)}</w:tr></w:tbl>")
        case "html":
            body = "".join(f"<h2>{line}</h2>" if heads else f"<p>{escape(line)}" for heads, line in prose)
            table = "".join(f"<tr><td>{'<td>'.join(row)}" for row in rows)
            return ".html", f"<h1>{title}</h1>{body}<table>{table}</table>".encode()
        case "markdown":
            body = "\n\n".join("## " * heads + line for heads, line in prose)
            table = "\n".join(" | ".join(row) for row in [rows[0], ["---"] * len(rows[0]), *rows[1:]])
            return ".md", f"# {title}\n\n{body}\n\n{table}\n".encode()
    return ".txt", text.replace("\n", "\n" if form == "utf-8" else "\r\n").encode(form)
