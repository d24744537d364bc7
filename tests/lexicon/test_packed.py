from kiyose import storing
from kiyose.lexicon.packed import PackedTable

ROWS = [("書", ["書k", "kak"]), ("", ["s", "s"]), ("食b", ["食be", ""]), ("書", ["書s", "syos"])]


def test_a_table_gives_each_key_its_rows_in_order_before_and_after_storing(tmp_path):
    path = tmp_path / "table"
    path.write_bytes(storing.dumps(PackedTable(ROWS)))
    with path.open("rb") as file:
        stored = storing.load(file)
    for table in (PackedTable(ROWS), stored):
        assert table.get("書") == [["書k", "kak"], ["書s", "syos"]]
        assert table.row("書", 1) == ["書s", "syos"]
        assert table.get("") == [["s", "s"]] and table.get("食b") == [["食be", ""]]
        assert table.get("食") == [] and table.trie.prefixes("食beru") == ["食b"]
