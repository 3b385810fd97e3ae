from decimal import Decimal
from fractions import Fraction
from typing import Union

Number = Union[int, Fraction]


def fraction_of(text: str) -> Fraction:
    """Fraction itself refuses a text of more than 4,300 digits."""
    numerator, _, denominator = text.partition("/")
    return Fraction(int(Decimal(numerator)), int(Decimal(denominator or 1)))


def text_of_number(number: Number) -> str:
    return f"{Decimal(number.numerator)}" + (f"/{Decimal(number.denominator)}" if number.denominator > 1 else "")
