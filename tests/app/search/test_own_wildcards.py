import pytest

from app.errors import InvalidRequest
from tests.support.records import book


def test_a_sets_own_wildcards_count_towards_the_limit(embedded):
    steps = ["collect", {"query_marks": {"any": "$"}}, "uppercase", "split_words"]
    index = {"wording": "Marked", "mechanism_set": "marked", "sources": {"marc21": ["245a"]}}
    embedded.change(mechanism_sets={"marked": {"steps": steps}}, indexes={"marked": index})
    embedded.add(book("Bees"))
    assert embedded.titles("marked:(be$ b$s)") == ["Bees"]
    with pytest.raises(InvalidRequest, match="wildcards in at most 10 words"):
        embedded.search(f"marked:({' '.join(f'b{n}$' for n in range(11))})")
