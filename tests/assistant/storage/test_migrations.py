from concurrent.futures import ThreadPoolExecutor

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory

from assistant.storage import migrations
from assistant.storage.database import Database
from assistant.storage.errors import StorageError
from assistant.storage.schema import metadata


def test_the_migrations_build_the_schema_that_the_code_uses(any_database):
    with any_database.transaction() as connection:
        assert compare_metadata(MigrationContext.configure(connection), metadata) == []


def test_the_highest_number_is_the_only_head():
    assert ScriptDirectory(str(migrations.FOLDER)).get_heads() == [migrations.latest_revision()]


def test_replicas_may_start_at_the_same_moment(any_settings):
    def start(_):
        with Database(any_settings) as database, database.transaction() as connection:
            return migrations.is_current(connection)

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(start, range(4))) == [True] * 4


def test_a_database_from_a_later_release_is_left_alone(any_settings, any_database):
    with any_database.transaction() as connection:
        connection.exec_driver_sql("UPDATE alembic_version SET version_num = '9999'")
    with pytest.raises(StorageError, match="newer sitecalc"):
        Database(any_settings)


def test_sqlite_syncs_every_commit_to_a_private_file(service):
    with service.database.transaction() as connection:
        modes = [connection.exec_driver_sql(f"PRAGMA {name}").scalar() for name in ("journal_mode", "synchronous")]
    assert modes == ["wal", 2]
    assert (service.settings.home / "sitecalc.db").stat().st_mode & 0o077 == 0
