"""Arrays as people type them."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from algorithms import InputError
from algorithms.primitives.standalone.inputs import read_items


@given(
    st.lists(st.integers(-999_999, 999_999) | st.integers(-999, 999), min_size=1, max_size=9),
    st.sampled_from([",", ", ", " ", ";", "; ", "\t", "\n", ",\r\n", " , ", ",\xa0"]),
    st.sampled_from(["{}", "[{}]", "{{{}}}", "( {} )", "{};", "[{}];\n"]),
    st.sampled_from("-−–"),
)
def test_any_one_separator_and_any_enclosure_give_the_same_values(values, between, around, minus):
    text = around.format(between.join(map(str, values))).replace("-", minus)
    assert read_items("values", text) == values


@pytest.mark.parametrize(
    ("kind", "text", "items"),
    [
        ("values", "3,1,4,", [3, 1, 4]),
        ("values", '"3","1"', [3, 1]),
        ("values", "100,200,300,\n400,500,600", [100, 200, 300, 400, 500, 600]),
        ("values", "3 1\n\n4", [3, 1, 4]),
        ("values", "001,002", [1, 2]),
        ("cells", "[7, None, _, 4]", [7, -1, -1, 4]),
        ("list", "[2, −1, 3, 1]", [2, -1, 3, 1]),
        ("list", [1, -1], [1, -1]),
    ],
)
def test_other_spellings(kind, text, items):
    assert read_items(kind, text) == items


def test_outer_brackets_are_items_where_brackets_are_the_input():
    assert len(read_items("brackets", "(()())")) == 6
    assert read_items("expression", "(−1+2)").value == read_items("expression", "-1+2").value


@pytest.mark.parametrize(
    ("kind", "text", "cause"),
    [
        ("cells", "7,,,4", "missing after '7'. Write _"),
        ("cells", "7; ;4", "missing after '7'"),
        ("cells", "7\t\t4", "missing after '7'"),
        ("cells", "7\n\n4", "missing after '7'"),
        ("cells", ",4", "missing at the start"),
        ("list", "1,,", "missing after '1'"),
        ("values", "3,,1", "missing after '3'"),
        ("values", "1,000, 2,500", "'1,000' could be one number or two"),
        ("values", "1,000", "one number or two"),
        ("values", "[7, 1,250, 30]", "'1,250' could be"),
        ("values", '3,"1,250",4', '"1,250" could be'),
        ("values", "1,250\n2,500", "'1,250' could be"),
        ("values", "1 250; 2 500", "'1 250' could be"),
        ("values", "1\u202f250\n7", "one number or two"),
        ("values", "1,5; 2,5", "'1,5' could be a fraction"),
        ("values", "[3, 1", "not a whole number"),
        ("values", "(1,2),(3,4)", "not a whole number"),
        ("values", "3–5", "not a whole number"),
    ],
)
def test_a_text_that_could_be_misread_is_refused(kind, text, cause):
    with pytest.raises(InputError, match=cause):
        read_items(kind, text)
