"""The registry of mechanisms."""

from collections.abc import Mapping

from analyzers.mechanism import Mechanism
from analyzers.mechanisms import (
    call_numbers,
    characters,
    collecting,
    lengths,
    marked,
    numbers,
    references,
    text,
    words,
)

_IN_USUAL_ORDER: tuple[type[Mechanism], ...] = (
    collecting.Collect,
    numbers.StandardNumber,
    numbers.ControlNumber,
    numbers.Year,
    call_numbers.CallNumber,
    marked.QueryMarks,
    marked.SkipBetween,
    characters.RemoveUnlisted,
    characters.TranslateCharacters,
    characters.ReplaceCharacters,
    characters.RemoveCharacters,
    characters.ReplacePunctuation,
    text.TrimBlanks,
    words.SplitWords,
    characters.FoldDiacritics,
    characters.Uppercase,
    text.RemoveArticles,
    text.CjkBigrams,
    words.Compounds,
    words.RemoveStopwords,
    marked.RemoveMarks,
    lengths.MinimumLength,
    lengths.MaximumLength,
    lengths.Pad,
    references.DisplayForm,
    references.MakeReferences,
)

MECHANISMS: Mapping[str, type[Mechanism]] = {each.name: each for each in _IN_USUAL_ORDER}
