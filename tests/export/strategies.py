"""Records that hold anything at all."""

from hypothesis import strategies as st

from profiles.profile import load_profile
from profiles.record import DC_ELEMENTS, Field, Record

_PROFILE = load_profile()
_AWKWARD = "山水𠮷 <>&\"'|=\n\r\t\x00\x0b\x1d\x1e\x1f\ud800\ufffe]]>：aZ19-/."
texts = st.text(st.sampled_from(_AWKWARD), max_size=12) | st.sampled_from(
    ["清康熙", "221 BCE", "zh-TW", "http://example.org/a b", "91/181", "ISBN 9572221558"]
)
_odd = st.sampled_from(["釉 彩", "1st", "a:b", "qualifier", "fileId", "title", "<x>", "\x01"])
paths = st.sampled_from([element.path for element in _PROFILE.elements]) | st.builds(
    lambda element, steps: ".".join([element, *steps]),
    st.sampled_from(DC_ELEMENTS),
    st.lists(_odd, max_size=2),
)


def wild_records():
    groups = st.lists(st.integers(0, 2), max_size=3).map(tuple)
    schemes = st.none() | st.sampled_from(["LCSH", "DDC", "URL", "LatLong", "spine"]) | texts
    fields = st.builds(Field, paths, texts, st.none() | texts, schemes, groups)
    return st.builds(
        Record,
        texts,
        st.lists(fields, max_size=10).map(tuple),
        st.sampled_from([*_PROFILE.structures, "their own"]),
        st.none() | texts,
        st.none() | texts,
        st.lists(texts, max_size=2).map(tuple),
    )
