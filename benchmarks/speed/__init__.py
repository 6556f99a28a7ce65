"""Speed and ranking beside Zebra and stock Whoosh. docs/performance.md has the method."""
