import pytest

from seirv_studio.common.errors import InputError
from seirv_studio.common.numbers import format_fixed, format_number, parse_number


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("0,5", 0.5),
        (" 0.5 ", 0.5),
        ("0,005", 0.005),
        ("1.068", 1.068),
        ("1 / 14", 1 / 14),
        ("1e-3", 0.001),
        ("−2,5E2", -250),
        ("1\u00a0000 000", 1e6),
        ("1,000,000", 1e6),
        ("1.234,5", 1234.5),
    ],
)
def test_typed_numbers(text, value):
    assert parse_number(text) == value


@pytest.mark.parametrize("text", ["", "abc", "nan", "inf", "1e999", "1/0", "1/2/3", "1,2,3", "1 1/2", "0 5"])
def test_what_is_not_a_number_is_refused(text):
    with pytest.raises(InputError, match=f"“{text}”"):
        parse_number(text)


def test_a_comma_before_three_digits_is_read_only_where_it_is_clear():
    assert parse_number("1,500", count=True) == 1500
    assert parse_number("1,500", largest=100) == 1.5
    with pytest.raises(InputError, match=r"could mean 1500 or 1\.5"):
        parse_number("1,500")


def test_formatting():
    assert [format_number(each) for each in (1234567.8, 1.06849, 1e-8, -0.0)] == [
        "1,234,568",
        "1.068",
        "1e-8",
        "0",
    ]
    assert format_fixed(-0.0001, 3) == "0.000"
