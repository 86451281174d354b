"""How a report's tables share the page's width."""

import pytest
from twinrail.export.report.flowables import _widths


def test_only_the_longest_words_give_way():
    # "OK" and the place keep their 10 and 30. The two long names share the 160 that are left.
    assert _widths([20, 40, 4, 40], [30, 150, 10, 120], 200) == pytest.approx([30, 80, 10, 80])
    assert _widths([1, 1, 1], [50, 300, 10], 200) == pytest.approx([50, 140, 10])
