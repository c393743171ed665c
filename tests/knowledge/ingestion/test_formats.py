import pytest

from knowledge.ingestion.files import find_files, read_file
from tests.documents import PROCEDURES, as_seen, docx, paragraph, pdf, saved_as

FORMS = ["pdf", "docx", "html", "markdown", "utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"]
CODE_PAGES = {
    "en": ["cp1252"],
    "it": ["cp1252"],
    "he": ["cp1255"],
    "zh-Hant": ["big5", "gb18030"],
    "zh-Hans": ["gb18030"],
}


@pytest.mark.parametrize(
    ("language", "form"), [(language, form) for language, pages in CODE_PAGES.items() for form in FORMS + pages]
)
def test_a_procedure_reads_the_same_however_it_is_saved(passages, language, form):
    title, *sections = PROCEDURES[language].strip().replace("\t", " | ").split("\n\n")
    expected = [(f"{title}\n{heading}", text) for heading, text in (section.split("\n", 1) for section in sections)]
    assert [(p.headings, p.text) for p in passages(*saved_as(PROCEDURES[language], form))] == expected


@pytest.mark.parametrize("line_end", ["\r", "\r\n", "\r\r\n", "\u2028"])
def test_any_line_end(passages, line_end):
    assert passages(".txt", PROCEDURES["it"].replace("\n", line_end)) == passages(".txt", PROCEDURES["it"])


@pytest.mark.parametrize(
    ("text", "encoding"),
    [("Il foro è pulito.", "cp1252"), ("Cure at 20 °C.", "cp1252"), ("לנקות את החור.", "cp1255"),
     ("鑽孔後清孔。", "big5"), ("钻孔后清孔。", "gb18030")],
)  # fmt: skip
def test_one_line_is_enough_to_tell_the_code_page(passages, text, encoding):
    assert passages(".txt", text.encode(encoding))[0].text == text


def test_stray_control_codes_are_dropped(passages):
    text = PROCEDURES["he"].replace("התקרה", "\x1b[32mהתקרה\x1b[0m\0")
    assert passages(".txt", text) == passages(".txt", PROCEDURES["he"])


def test_the_user_can_name_another_encoding(passages):
    assert passages(".txt", "Очистить отверстие.".encode("koi8-r"), "koi8-r")[0].text == "Очистить отверстие."


def test_a_page_that_declares_its_old_encoding_is_read_as_it_is_now(passages):
    assert passages(".html", '<meta charset="windows-1255"><p>לנקות את החור.')[0].text == "לנקות את החור."


@pytest.mark.parametrize(
    ("stored", "meant"),
    [
        ("The ﬁnal coat is ﬂat.", "The final coat is flat."),
        ("Le barre fi lettate sono certifi cate.", "Le barre filettate sono certificate."),
        ("Check the rein-\nforcement first.", "Check the reinforcement first."),
        ("Check the rein\xad\nforcement first.", "Check the reinforcement first."),
        ("A pull-out test. Each pull-\nout is logged.", "A pull-out test. Each pull-out is logged."),
        ("Use an HIT-\nZ rod.", "Use an HIT-Z rod."),
        ("每次鑽孔之前都必須先掃描樓板內的預\n力鋼腱。", "每次鑽孔之前都必須先掃描樓板內的預力鋼腱。"),
    ],
)
@pytest.mark.parametrize("suffix", [".txt", ".pdf"])
def test_broken_words_are_mended(passages, suffix, stored, meant):
    assert passages(suffix, pdf(stored.splitlines()) if suffix == ".pdf" else stored)[0].text == meant


@pytest.mark.parametrize("suffix", [".txt", ".pdf"])
def test_reversed_hebrew_keeps_its_figures_and_latin_words(passages, suffix):
    meant = "מהדקים עוגן M12 (בטון C20/25) במומנט 47.5 לאחר יומיים."
    assert passages(suffix, pdf([as_seen(meant)]) if suffix == ".pdf" else as_seen(meant))[0].text == meant


def test_a_pdf_loses_its_running_header_and_keeps_a_sentence_whole_over_a_page(passages):
    found = passages(
        ".pdf",
        pdf(
            ["Harbour Tower, rev 4", "#Props", "Props may be struck after three days,", "1"],
            ["Harbour Tower, rev 4", "unless there was frost.", "#Access", "Use the east gate.", "2"],
            ["Harbour Tower, rev 4", "Visitors sign in.", "Dogs stay out.", "3"],
        ),
    )
    assert [(p.place, p.text) for p in found[-3:]] == [
        ("p. 1, Props", "Props may be struck after three days, unless there was frost."),
        ("p. 2, Access", "Use the east gate."),
        ("p. 3, Access", "Visitors sign in.\nDogs stay out."),
    ]


def test_scanned_pages_among_others_are_reported(tmp_path):
    (path := tmp_path / "mixed.pdf").write_bytes(pdf(["Use the east gate only."], None, None))
    assert read_file(path).textless_pages == (2, 3)


def test_a_docx_reads_as_if_its_changes_were_accepted(passages):
    body = """<w:p><w:r><w:t>Tighten to </w:t></w:r><w:del><w:r><w:delText>80</w:delText></w:r></w:del>
        <w:r><w:rPr><w:strike/></w:rPr><w:t>70</w:t></w:r><w:ins><w:r><w:t>60</w:t></w:r></w:ins>
        <w:r><w:rPr><w:vertAlign w:val="superscript"/></w:rPr><w:t>1</w:t></w:r><w:r><w:t> Nm.</w:t></w:r>
        <w:r><w:footnoteReference w:id="2"/></w:r></w:p>"""
    footnotes = f'<w:footnote w:id="2">{paragraph("Dry threads only")}</w:footnote>'
    assert passages(".docx", docx(body, footnotes=footnotes))[0].text == "Tighten to 60¹ Nm. [Dry threads only]"


def test_a_docx_has_the_clause_numbers_that_word_counts(passages):
    numbering = """<w:abstractNum w:abstractNumId="0"><w:lvl><w:start w:val="4"/><w:lvlText w:val="%1."/></w:lvl>
        <w:lvl><w:lvlText w:val="%1.%2"/></w:lvl></w:abstractNum>
        <w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>"""
    items = [(0, "Access."), (1, "Use the east gate."), (1, "Visitors sign in.")]
    body = "".join(
        paragraph(text, f'<w:numPr><w:ilvl w:val="{depth}"/><w:numId w:val="1"/></w:numPr>') for depth, text in items
    )
    last = passages(".docx", docx(body, numbering=numbering))[-1]
    assert (last.place, last.text) == ("§4.2", "4.2 Visitors sign in.")


def test_html_gives_only_what_a_reader_sees_and_fills_spanned_cells(passages):
    page = """<title>t</title><style>p {}</style><nav>Home</nav><script>alert(1)</script><table>
        <tr><th>Rod<th>Hole<th>Nm<tr><td rowspan=2>M12<td>dry<td><s>50</s>40<tr><td>wet<td>&lt;35</table>"""
    assert [p.text for p in passages(".html", page)] == ["Rod | Hole | Nm\nM12 | dry | 40\nM12 | wet | <35"]


def test_markdown_keeps_sizes_and_step_numbers_as_written(passages):
    text = "---\ntitle: x\n---\nUse **only** 50*100*3 plates.\n\n3. Drill.\n7. Clean.\n"
    assert passages(".md", text)[0].text == "Use only 50*100*3 plates.\n3. Drill.\n7. Clean."


@pytest.mark.parametrize("heading", ["#\xa0Gates", "\x1b[32m# Gates\x1b[0m", "# Gates\0", "\u200f# Gates"])
def test_an_unseen_character_does_not_undo_a_markdown_heading(passages, heading):
    text = "Mixer trucks enter by the east gate and leave by the north one. Walkers use the turnstile by the office."
    assert [(p.headings, p.text) for p in passages(".md", f"{heading}\n\n{text}")] == [("Gates", text)]


def test_the_content_decides_the_format_where_the_name_misleads(passages):
    assert passages(".txt", pdf(["Use the east gate only."]))[0].text == "Use the east gate only."


def test_a_folder_gives_each_document_once_and_no_hidden_file(tmp_path):
    for name in ("a/spec.PDF", "b/spec.pdf", "b/photo.jpg", "b/~$lock.docx", ".git/notes.txt"):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).touch()
    found = find_files([tmp_path, tmp_path])
    assert {file.name: file.skipped for file in found} == {
        "a/spec.PDF": False,
        "b/spec.pdf": False,
        "b/photo.jpg": True,
    }
