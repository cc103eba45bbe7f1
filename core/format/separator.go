package format

import (
	"slices"
	"strings"
)

// splitText finds a text's separator, and cuts it into a table.
func splitText(text string) (*table, error) {
	s := splitter{text: text}
	first, _, _ := strings.Cut(text, "\n")
	// Excel's own way to name it. Saving again may add quotes, or more separators.
	if named, ok := strings.CutPrefix(strings.ToLower(strings.TrimLeft(first, `" `)), "sep="); ok && named != "" && named[0] < 0x80 {
		s.separator, s.at, s.line = named[0], len(first)+1, 1
	} else {
		s.separator = likeliestSeparator(text)
	}
	return s.table(mostListed + 1)
}

// table reads up to most rows that are not blank. It returns those above an error too.
func (s *splitter) table(most int) (*table, error) {
	t := &table{format: tableFormat(s.separator), separator: s.separator, typed: true}
	var remark row
	for s.at < len(s.text) && len(t.rows) < most {
		r, comment, err := s.next()
		switch {
		case err != nil:
			return t, err
		case len(r.cells) > 0:
			t.rows = append(t.rows, r)
		case comment != "" && len(t.rows) == 0:
			remark = row{cells: []string{comment}, line: r.line}
		}
	}
	if len(t.rows) > mostListed {
		return t, tooManyLinks()
	}
	if remark.cells != nil {
		inner := splitter{text: strings.TrimLeft(remark.cells[0], "#"), separator: s.separator, line: remark.line - 1}
		t.remark, _, _ = inner.next() // a comment need not be a well-formed row
	}
	t.tidy()
	return t, nil
}

func tableFormat(separator byte) string {
	switch separator {
	case ',', ';':
		return "CSV"
	case '\t':
		return "TSV"
	}
	return "link list"
}

// likeliestSeparator tries each on the top of the text. On a tie, the one that is rarer inside names wins.
func likeliestSeparator(text string) byte {
	const sampleRows, sampleBytes = 200, 256 << 10
	start := 0
	for start < len(text) && (text[start] == '\n' || text[start] == '#') {
		start = lineEnd(text, start) + 1
	}
	text = text[min(start, len(text)):min(start+sampleBytes, len(text))]
	best, bestScore := byte(bySpaces), 0
	for _, separator := range []byte{'\t', ';', '|', ',', bySpaces, byGaps} {
		s := splitter{text: text, separator: separator}
		sample, _ := s.table(sampleRows) // an error shows again if this separator wins
		score := 0
		if h, found := sample.header(); found && h.namesValues {
			score = 3 * sampleRows
		} else if found {
			score = 2
		}
		for _, r := range sample.rows {
			score += likeness(r.cells, s.spaced())
		}
		if score > bestScore {
			best, bestScore = separator, score
		}
	}
	return best
}

// likeness says how much cells look like a link, from 0 to 3.
func likeness(cells []string, spaced bool) int {
	badlyCut := func(cell string) bool {
		if spaced {
			return strings.ContainsAny(cell, ",;|") && !isNumber(cell) && !strings.ContainsAny(cell, "({ ")
		}
		return strings.Contains(cell, " # ")
	}
	switch {
	case len(cells) < 2 || slices.ContainsFunc(cells[:2], badlyCut):
		return 0
	case len(cells) == 2:
		return 1
	case spaced && badlyCut(cells[2]):
		return 0
	case isFraction(cells[2]) || isDictionary(cells[2]):
		return 3
	case slices.ContainsFunc(cells, isFraction):
		return 2
	}
	return 1
}
