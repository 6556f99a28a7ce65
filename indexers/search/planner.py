"""Compile the query tree into a plan: cut words, expand names, read dates, set the tiers."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import groupby
from operator import attrgetter

from indexers.analysis import tokens
from indexers.analysis.documents import ID, TITLE, Analyzer, digest_token, facet_stream, title_token
from indexers.analysis.words import Segmenter
from indexers.search.cutting import Word, cut
from indexers.search.matches import NOTHING, Matcher, all_of, any_of
from indexers.search.periods import by_period, by_title, years_label
from indexers.search.plan import Except, Match, Node, Plan, Tier, wanted
from profiles import query as tree
from profiles.authorities import Authorities, Expansion
from profiles.dates import Dating, Span
from profiles.query import Query, Term, Years

#: How much a match counts beside a word that was typed.
_ON_BOUNDARIES = 0.5
_INDIRECT = 0.5
#: Where any word will do, characters and their pairs tell better records apart than words do.
_ANY_CHARACTER, _ANY_PAIR, _ANY_WORD = 1.0, 0.7, 0.1
#: An authority's name is looked for in up to this many neighbouring words.
_LONGEST_NAME = 6
_LONGEST_SENTENCE = 100
#: A long reign that touches a range lies within so many years of it; a long dynasty does not.
_NEAR_YEARS = 75
_MOST_RANGES = 4
#: Chinese matches anywhere in a value, so a mask at its edge could only take readings away.
_IDLE_MASKS = re.compile(
    rf"(?<!\S){tree.ANY_CHARACTERS}++(?=[{tokens.CHINESE}])"
    rf"|(?<=[{tokens.CHINESE}]){tree.ANY_CHARACTERS}++(?!\S)"
)


@dataclass(frozen=True, slots=True)
class _Readings:
    """What was typed; that or an authority's other names; those or the pinyin."""

    literal: Node
    named: Node
    sounded: Node

    @classmethod
    def plain(cls, node: Node) -> "_Readings":
        return cls(node, node, node)

    @classmethod
    def join(cls, parts: list["_Readings"], every: bool) -> "_Readings":
        join = all_of if every else any_of
        return cls(
            join([part.literal for part in parts]),
            join([part.named for part in parts]),
            join([part.sounded for part in parts]),
        )


@dataclass
class _Notes:
    """What the terms of one query add to its ranking."""

    expand: bool
    narrower: bool
    expansions: dict[str, Expansion] = field(default_factory=dict)
    signals: dict[Node, float] = field(default_factory=dict)
    intact: list[Node] = field(default_factory=list)
    written_titles: list[Node] = field(default_factory=list)
    whole_titles: list[Node] = field(default_factory=list)
    ranges: list[Years] = field(default_factory=list)
    headings: list[Node] = field(default_factory=list)
    dynasties: list[Node] = field(default_factory=list)


class Planner:
    """``segmenter`` knows the authorities' names; the analyzer's own does not."""

    def __init__(self, analyzer: Analyzer, segmenter: Segmenter, authorities: Authorities) -> None:
        self.analyzer = analyzer
        self.segmenter = segmenter
        self.authorities = authorities
        self._matchers: dict[str, Matcher] = {}

    def matcher(self, point: str) -> Matcher:
        found = self.analyzer.profile.access_point(point)
        if found.name not in self._matchers:
            self._matchers[found.name] = Matcher(self.analyzer.profile, found)
        return self._matchers[found.name]

    def plan(
        self, query: Query, expand: bool = True, narrower: bool = False
    ) -> tuple[Plan, tuple[Expansion, ...]]:
        notes = _Notes(expand, narrower)
        readings = self._compile(query, notes)
        boosts = dict.fromkeys(_text_matches(readings.sounded), _INDIRECT)
        # A rare alias has the higher idf, and would otherwise outrank the usual name.
        boosts |= {match: 1.0 for match in boosts if match in notes.headings}
        boosts |= dict.fromkeys(_text_matches(readings.literal), 1.0)
        highlighted = tuple(boosts)
        for signal, boost in notes.signals.items():
            if isinstance(signal, Match):
                boosts[signal] = boost
        literal, named, sounded = readings.literal, readings.named, readings.sounded
        # Without words, closeness alone gives the order. Beside them it would count for nothing.
        dated = notes.ranges[:_MOST_RANGES] if highlighted else []
        # Lowest first. A tier that every match satisfies is left out.
        levels: dict[str, list[Node]] = {
            "near the years": [_inside(years, _NEAR_YEARS) for years in dated],
            "inside the years": [_inside(years, 0) for years in dated],
            "dynasty named": notes.dynasties,
            "title as written": notes.written_titles,
            "whole title": notes.whole_titles,
            "intact": [] if notes.intact == _text_matches(sounded) else notes.intact,
            "as typed": [literal] if literal != named else [],
            "not by pinyin": [named] if named != sounded else [],
        }
        tiers: list[Tier] = []
        for reason, nodes in levels.items():
            height = 1 + sum(tier.height for tier in tiers)
            tiers += [
                Tier(node, height, reason) for node in dict.fromkeys(nodes) if node != NOTHING
            ]
        plan = Plan(
            readings.sounded, tuple(boosts.items()), tuple(notes.ranges), tuple(tiers), highlighted
        )
        return plan, tuple(notes.expansions.values())

    def _compile(self, query: Query, notes: _Notes) -> _Readings:
        match query:
            case tree.Term():
                return self._term(query, notes)
            case tree.And(children) | tree.Or(children):
                parts = [self._compile(child, notes) for child in children]
                if isinstance(query, tree.And):
                    self._note_whole_query(children, notes)
                return _Readings.join(parts, every=isinstance(query, tree.And))
            case tree.Not(child):
                unranked = _Notes(notes.expand, notes.narrower, notes.expansions)
                return _Readings.plain(Except(self._compile(child, unranked).sounded))
            case tree.HasFacet(name, value):
                facet = self.analyzer.profile.facet(name).name
                if facet == "repository":
                    return _Readings.plain(tree.InRepositories((value,)))
                return _Readings.plain(self._having(facet, value))
            case tree.HasId(id):
                return _Readings.plain(Match(((ID, 0.0),), (digest_token(id),)))
            case tree.Years():
                notes.ranges.append(query)
        return _Readings.plain(query)

    def _having(self, facet: str, value: str) -> Node:
        token = digest_token(self.analyzer.facet_key(facet, value))
        return Match(((facet_stream(facet), 0.0),), (token,))

    def _note_whole_query(self, children: tuple[Query, ...], notes: _Notes) -> None:
        """A title that holds quotation marks is pasted as one text, but parses as several terms."""
        terms = [child for child in children if isinstance(child, Term)]
        if len(terms) > 1 and len({term.point for term in terms}) == 1:
            text = self.analyzer.folding.fold('"'.join(term.text for term in terms))
            notes.whole_titles.append(self.matcher(terms[0].point).whole_title(text))

    def _term(self, term: Term, notes: _Notes) -> _Readings:
        matcher = self.matcher(term.point)
        whole = term.mode == "phrase" or term.at_start or term.at_end
        if tree.ANY_CHARACTERS in term.text and not whole:
            term = replace(term, text=_IDLE_MASKS.sub("", term.text))
        if matcher.point.years and (span := self.analyzer.dates.read_query(term.text)):
            notes.ranges.append(Years(*span))
            return _Readings.plain(_during(span, named=not any(map(str.isdigit, term.text))))
        text = self.analyzer.folding.fold(term.text)
        masked = any(mask in text for mask in tokens.MASKS)
        if not masked and (whole_title := matcher.whole_title(text)) != NOTHING:
            notes.whole_titles.append(whole_title)
            notes.written_titles.append(Match(((TITLE, 0.0),), (title_token(term.text),)))
        identifier = matcher.identifier(text)
        if whole:
            phrase = matcher.phrase(text, term.at_start, term.at_end)
            notes.intact.append(phrase)
            notes.signals[matcher.on_word_boundaries(text)] = _ON_BOUNDARIES
            return _Readings.plain(any_of([phrase, identifier]))
        words = cut(text, self.segmenter, loosely=term.mode == "any")
        if not words:
            return _Readings.plain(NOTHING)
        if not masked:
            notes.intact.append(any_of([matcher.phrase(text), identifier]))
        for word in words:
            if word.chinese:
                notes.signals[matcher.on_word_boundaries(word.core)] = _ON_BOUNDARIES
        if term.mode == "any" and len(words) > 1:
            notes.signals.update(_overlap(text, words, matcher))
        found = self._timed(words, term.mode == "all", matcher, notes)
        for key, expansion in notes.expansions.items():
            if not expansion.typed:
                notes.expansions[key] = replace(expansion, typed=self._as_typed(key, term.text))
        return _Readings(
            any_of([found.literal, identifier]),
            any_of([found.named, identifier]),
            any_of([found.sounded, identifier]),
        )

    def _as_typed(self, key: str, text: str) -> str:
        """The part of a text that folds to the key, whatever stands between its words."""
        folded, offsets = self.analyzer.folding.fold_with_offsets(text)
        found = re.search(r"[\W_]*".join(map(re.escape, key.replace(" ", ""))), folded)
        return text[offsets[found.start()] : offsets[found.end() - 1] + 1] if found else key

    def _timed(self, words: list[Word], every: bool, matcher: Matcher, notes: _Notes) -> _Readings:
        """宋代 anywhere is also a record of that time, however its date is written."""
        if not (notes.expand and matcher.point.name == "any"):
            return self._words(words, every, matcher, notes)
        parts = []
        for run, dating in by_period(words, self.analyzer.dates):
            found = self._words(run, every, matcher, notes)
            if dating:
                rest = [matcher.word(run[-1].after)] if run[-1].after else []
                dated = all_of([self._dated(dating, notes), *rest])
                named, sounded = (any_of([node, dated]) for node in (found.named, found.sounded))
                found = _Readings(found.literal, named, sounded)
            parts.append(found)
        return parts[0] if len(parts) == 1 else _Readings.join(parts, every)

    def _dated(self, dating: Dating, notes: _Notes) -> Node:
        """A whole dynasty is its facet value. Anything less must hold all of a record's years."""
        expansion = Expansion(dating.text, (), (years_label(dating),), ())
        notes.expansions.setdefault(dating.text, expansion)
        fold = self.analyzer.folding.fold
        named = [self.matcher("when").phrase(fold(name)) for name in dating.dynasties]
        of_dynasty = [self._having("dynasty", name) for name in dating.dynasties]
        timeline = self.analyzer.dates.timeline()
        if any(dating.dynasties == (name,) and dating.span == span for name, _, span in timeline):
            titled = by_title(dating.dynasties[0], self.matcher("title"), fold)
            notes.dynasties.append(any_of([*named, titled]))
            return any_of([*of_dynasty, titled])
        notes.dynasties.append(any_of(named))
        start, end = dating.span or (None, None)
        inside = Years(start, end, within=True)
        return all_of([inside, any_of(of_dynasty)]) if of_dynasty else inside

    def _words(self, words: list[Word], every: bool, matcher: Matcher, notes: _Notes) -> _Readings:
        """Each run of Chinese or of alphabetic words; the latter may be pinyin as a whole."""
        parts = []
        for chinese, group in groupby(words, attrgetter("chinese")):
            run = list(group)
            found = _Readings.join(list(self._named(run, every, matcher, notes)), every)
            sound = NOTHING if chinese else matcher.pinyin(" ".join(word.text for word in run))
            parts.append(_Readings(found.literal, found.named, any_of([found.named, sound])))
        return _Readings.join(parts, every)

    def _named(
        self, words: list[Word], every: bool, matcher: Matcher, notes: _Notes
    ) -> Iterator[_Readings]:
        """One reading for each word, or for the longest run of words that an authority knows."""
        start = 0
        while start < len(words):
            joiner = "" if words[start].chinese else " "
            for end in range(min(len(words), start + _LONGEST_NAME), start, -1):
                text = joiner.join(word.text for word in words[start:end])
                if (names := self._other_names(text, matcher, notes)) != NOTHING:
                    break
            word = words[start]
            if names == NOTHING and word.core != word.text:
                # 和靖先生詩: the name, with the left-over characters anywhere.
                rest = [matcher.phrase(part) for part in (word.before, word.after) if part]
                core = self._other_names(word.core, matcher, notes)
                names = NOTHING if core == NOTHING else all_of([core, *rest])
            literal = (all_of if every else any_of)(
                [matcher.word(w.text) for w in words[start:end]]
            )
            named = any_of([literal, names])
            yield _Readings(literal, named, named)
            start = end

    def _other_names(self, text: str, matcher: Matcher, notes: _Notes) -> Node:
        kinds = matcher.point.authorities
        if not (notes.expand and kinds) or any(mask in text for mask in tokens.MASKS):
            return NOTHING
        expansion = self.authorities.expand(text, kinds, notes.narrower)
        if expansion is None:
            return NOTHING
        notes.expansions.setdefault(text, expansion)
        fold = self.analyzer.folding.fold
        found = {name: matcher.word(fold(name)) for name in expansion.searched}
        notes.headings += [found[e.name] for e in expansion.authorities if e.name in found]
        return any_of(list(found.values()))


def _overlap(text: str, words: list[Word], matcher: Matcher) -> dict[Node, float]:
    """Boosts that rank a record by how much of a Chinese sentence it shares."""
    boosts: dict[Node, float] = defaultdict(float)
    for run in tokens.chinese_runs(text[:_LONGEST_SENTENCE]):
        for start, character in enumerate(run):
            boosts[matcher.phrase(character)] += _ANY_CHARACTER
            if start:
                boosts[matcher.phrase(run[start - 1 : start + 1])] += _ANY_PAIR
    for word in words:
        if word.chinese:
            boosts[matcher.phrase(word.text)] += _ANY_WORD
    return boosts


def _text_matches(node: Node) -> list[Match]:
    """The matches of a node that were searched for as text, and so carry weight."""
    return [
        leaf
        for leaf in wanted(node)
        if isinstance(leaf, Match) and any(weight for _, weight in leaf.streams)
    ]


def _inside(years: Years, margin: int) -> Node:
    start = None if years.start is None else years.start - margin
    return Years(start, None if years.end is None else years.end + margin, within=True)


def _during(span: Span, named: bool) -> Node:
    """Neighbouring dynasties share a year, 1644; that alone does not make a 明 record 清."""
    start, end = span
    if not named or start is None or end is None or end - start < 2:
        return Years(start, end)
    return any_of([Years(start + 1, end - 1), Years(start, end, within=True)])
