"""The tables. A change here needs a migration, the next-numbered file in `migrations/versions`.

Times are seconds since 1970. Rows of any table with an `owner` column are personal data: they are erased with their
owner, and expire by their `written` time.
"""

from sqlalchemy import BigInteger, Boolean, Column, Double, Index, Integer, LargeBinary, MetaData, Table, Text, text

metadata = MetaData()

conversations = Table(
    "conversations",
    metadata,
    Column("owner", Text, primary_key=True),
    Column("id", Text, primary_key=True),
    Column("head", Text, nullable=False),
    Column("topic", Text, nullable=False),
    Column("language", Text),
    Column("written", Double, nullable=False, index=True),
)

answers = Table(
    "answers",
    metadata,
    Column("id", Text, primary_key=True),
    Column("owner", Text, nullable=False, index=True),
    Column("body", Text, nullable=False),
    Column("written", Double, nullable=False, index=True),
)

glossaries = Table(
    "glossaries",
    metadata,
    Column("digest", Text, primary_key=True),
    Column("body", LargeBinary, nullable=False),
)

feedback = Table(
    "feedback",
    metadata,
    Column("answer_id", Text, primary_key=True),
    Column("owner", Text, nullable=False, index=True),
    Column("answer", Text, nullable=False),
    Column("comment", Text, nullable=False),
    Column("written", Double, nullable=False, index=True),
)

documents = Table(
    "documents",
    metadata,
    Column("source", Text, primary_key=True),
    Column("file", Text, primary_key=True),
    Column("edition", Text, nullable=False),
    Column("passages", Integer, nullable=False),
    Column("written", Double, nullable=False),
)

passages = Table(
    "passages",
    metadata,
    Column("id", Text, primary_key=True),
    Column("source", Text, nullable=False, index=True),
    Column("file", Text, nullable=False),
    # Null once a newer edition lacks it. It stays, so that the citations in old answers still open.
    Column("edition", Text, index=True),
    Column("position", Integer, nullable=False),
    Column("text", Text, nullable=False),
    Column("headings", Text, nullable=False),
    Column("place", Text, nullable=False),
    Column("tabular", Boolean, nullable=False),
)

shelf = Table("shelf", metadata, Column("revision", Text, primary_key=True))

PENDING = text("state = 'pending'")


def _queue(name: str) -> Table:
    return Table(
        name,
        metadata,
        Column("id", BigInteger().with_variant(Integer, "sqlite"), primary_key=True),
        Column("key", Text, nullable=False, unique=True),
        Column("lane", Text, nullable=False),
        Column("owner", Text, nullable=False, index=True),
        Column("subject", Text),
        Column("payload", Text),
        Column("state", Text, nullable=False),
        Column("claims", Integer, nullable=False),
        Column("failures", Integer, nullable=False),
        Column("due", Double, nullable=False),
        Column("error", Text),
        Column("written", Double, nullable=False, index=True),
        Index(f"ix_{name}_lane", "lane", "due"),
        Index(f"ix_{name}_pending", "lane", "id", sqlite_where=PENDING, postgresql_where=PENDING),
        sqlite_autoincrement=True,
    )


inbox = _queue("inbox")
outbox = _queue("outbox")
