"""Conversations, answers, and the bots' inbox and outbox."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def upgrade() -> None:
    op.create_table(
        "conversations",
        sa.Column("owner", sa.Text, primary_key=True),
        sa.Column("id", sa.Text, primary_key=True),
        sa.Column("head", sa.Text, nullable=False),
        sa.Column("topic", sa.Text, nullable=False),
        sa.Column("language", sa.Text),
        sa.Column("written", sa.Double, nullable=False, index=True),
    )
    op.create_table(
        "answers",
        sa.Column("id", sa.Text, primary_key=True),
        sa.Column("owner", sa.Text, nullable=False, index=True),
        sa.Column("body", sa.Text, nullable=False),
        sa.Column("written", sa.Double, nullable=False, index=True),
    )
    pending = sa.text("state = 'pending'")
    for queue in ("inbox", "outbox"):
        op.create_table(
            queue,
            sa.Column("id", sa.BigInteger().with_variant(sa.Integer, "sqlite"), primary_key=True),
            sa.Column("key", sa.Text, nullable=False, unique=True),
            sa.Column("lane", sa.Text, nullable=False),
            sa.Column("owner", sa.Text, nullable=False, index=True),
            sa.Column("subject", sa.Text),
            sa.Column("payload", sa.Text),
            sa.Column("state", sa.Text, nullable=False),
            sa.Column("claims", sa.Integer, nullable=False),
            sa.Column("failures", sa.Integer, nullable=False),
            sa.Column("due", sa.Double, nullable=False),
            sa.Column("error", sa.Text),
            sa.Column("written", sa.Double, nullable=False, index=True),
            sqlite_autoincrement=True,
        )
        op.create_index(f"ix_{queue}_lane", queue, ["lane", "due"])
        op.create_index(f"ix_{queue}_pending", queue, ["lane", "id"], sqlite_where=pending, postgresql_where=pending)
