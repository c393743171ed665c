import random
from contextlib import suppress
from typing import get_args

import pytest

from assistant.wording.catalogue import catalogue
from knowledge.ingestion import limits
from knowledge.ingestion.files import read_file
from knowledge.ingestion.limits import UnfitFile
from tests.documents import PROCEDURES, docx, paragraph, pdf, saved_as

LOCK = f"/Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O <{'11' * 32}> /U <{'22' * 32}> >> /ID [<00> <00>]"
UNFIT = {
    "scan": (".pdf", lambda: pdf(None, ["2"]), "scan"),
    "pictures in a docx": (".docx", lambda: docx("<w:p><w:r><w:drawing/></w:r></w:p>"), "scan"),
    "locked pdf": (".pdf", lambda: pdf(["Use the east gate only."], trailer=LOCK), "encrypted"),
    "locked docx": (".docx", lambda: b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "encrypted"),
    "cut pdf": (".pdf", lambda: pdf(["Use the east gate only."])[:60], "corrupt"),
    "cut docx": (".docx", lambda: docx(paragraph("Use the east gate."))[:-30], "corrupt"),
    "error page saved as pdf": (".pdf", lambda: b"<html>Not found</html>", "corrupt"),
    "old doc": (".doc", lambda: b"\xd0\xcf\x11\xe0 and so on", "unsupported"),
    "photo": (".txt", lambda: b"\xff\xd8\xff\xe0", "unsupported"),
    "noise": (".txt", lambda: random.Random(1).randbytes(4000), "unknown_encoding"),
    "damaged utf-8": (".txt", lambda: b"\xef\xbb\xbfGate\n\xff", "wrong_encoding"),
    "nothing": (".pdf", lambda: b"", "empty"),
    "blank": (".md", lambda: b" \n\n", "empty"),
    "pages": (".pdf", lambda: pdf(*[[]] * (limits.MOST_PAGES + 1)), "too_many_pages"),
    "unpacks large": (".docx", lambda: docx(" " * limits.LARGEST_UNPACKED), "too_large_unpacked"),
    "text": (".txt", lambda: b"a" * (limits.MOST_CHARACTERS + 1), "too_much_text"),
}


@pytest.mark.parametrize(("suffix", "content", "cause"), UNFIT.values(), ids=UNFIT)
def test_an_unfit_file_is_refused_with_the_cause(passages, suffix, content, cause):
    with pytest.raises(UnfitFile, match=f"^{cause}$"):
        passages(suffix, content())


@pytest.mark.parametrize(("name", "largest"), [("big.pdf", limits.LARGEST_FILE), ("big.txt", limits.LARGEST_MARKUP)])
def test_a_large_file_is_refused_by_its_size_alone(tmp_path, name, largest):
    with (tmp_path / name).open("wb") as file:
        file.truncate(largest + 1)
    with pytest.raises(UnfitFile, match=r"^too_large$"):
        read_file(tmp_path / name)


@pytest.mark.parametrize("form", ["pdf", "docx", "html", "markdown", "cp1255"])
def test_damage_anywhere_is_read_or_refused_and_never_a_crash(passages, form):
    suffix, content = saved_as(PROCEDURES["he"], form)
    chance = random.Random(form)
    for _ in range(40):
        place = chance.randrange(len(content))
        with suppress(UnfitFile):
            assert passages(suffix, content[:place] + chance.randbytes(3) + content[place + 3 :])


def test_every_cause_has_its_message():
    assert {key for key in catalogue() if key.startswith("unfit.")} == {f"unfit.{c}" for c in get_args(limits.Cause)}
