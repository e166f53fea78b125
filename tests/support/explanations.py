"""Works an explanation's numbers out again, apart from the code that made them."""

import ast
import operator
from fractions import Fraction

from opday_events.ledger import Entry
from opday_services.log.reading import BOOK_TOPICS, view_day
from opday_services.statements.explanation import Explainer

_OPERATORS = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
}


def evaluate(text):
    def value(node):
        match node:
            case ast.Constant():
                return Fraction(text[node.col_offset : node.end_col_offset])
            case ast.UnaryOp(op=ast.USub()):
                return -value(node.operand)
            case ast.BinOp():
                return _OPERATORS[type(node.op)](value(node.left), value(node.right))
            case ast.Call():
                return {"min": min, "max": max}[node.func.id](map(value, node.args))
        raise AssertionError(f"{ast.unparse(node)} is not a number in {text}")

    return value(ast.parse(text, mode="eval").body)


def assert_every_line_is_explained(log, day, charges=None):
    book = view_day(log, day, BOOK_TOPICS).book
    explainer = Explainer(book)
    lines = [entry for entry in book.all(Entry) if entry.amount]
    lines = [entry for entry in lines if charges is None or entry.charge in charges]
    assert lines
    for entry in lines:
        explanation = explainer.explain(entry.line)
        assert_works_out(explanation)
        assert any(_has_sources(number) for number in explanation.determinants), explanation


def assert_works_out(explanation):
    exact = evaluate(explanation.with_numbers)
    cents = int(abs(exact) * 100 + Fraction(1, 2)) * (1 if exact > 0 else -1)
    assert Fraction(cents, 100) == explanation.amount, explanation
    numbers = list(explanation.determinants)
    for number in numbers:
        numbers += number.determinants
        assert number.meaning, f"{number.name} of {explanation.charge} is in no glossary"
        if number.formula:
            assert evaluate(number.with_numbers) == Fraction(number.value), number
        if number.lines and not number.sources:
            total = sum(Fraction(line.amount) for line in number.lines)
            assert total == Fraction(number.value), number


def _has_sources(number):
    return number.sources or number.lines or any(map(_has_sources, number.determinants))
