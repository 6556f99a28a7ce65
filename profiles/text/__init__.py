"""Text as it is searched: folded characters, other scripts and pinyin."""
