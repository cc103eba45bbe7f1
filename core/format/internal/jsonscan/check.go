package jsonscan

import (
	"strings"

	"multirel/core/format/internal/source"
)

// Parse checks that text is one JSON value, and returns it. It allows what
// Python and people add to JSON: NaN, Infinity, and a comma after the last item.
func Parse(text string) (Value, error) {
	c := checker{text: text, at: skipSpace(text, 0)}
	start := c.at
	if err := c.value(1); err != nil {
		return Value{}, err
	}
	if c.at < len(text) {
		return Value{}, c.expected("the end of the file")
	}
	return Value{raw: strings.TrimSpace(text[start:]), Offset: start}, nil
}

type checker struct {
	text string
	at   int
}

func (c *checker) peek() byte {
	if c.at < len(c.text) {
		return c.text[c.at]
	}
	return 0
}

func (c *checker) take(mark byte) bool {
	if c.peek() != mark {
		return false
	}
	c.at = skipSpace(c.text, c.at+1)
	return true
}

// value passes one value, and the space after it.
func (c *checker) value(depth int) error {
	switch first := c.peek(); first {
	case '{', '[':
		return c.container(first, depth)
	case '"':
		c.at = stringEnd(c.text, c.at)
		if c.at > len(c.text) {
			return c.expected("a closing quote")
		}
	default:
		end := wordEnd(c.text, c.at)
		switch c.text[c.at:end] {
		case "true", "false", "null", "NaN", "Infinity":
		default:
			if first != '-' && (first < '0' || first > '9') {
				return c.expected("a value")
			}
		}
		c.at = end
	}
	c.at = skipSpace(c.text, c.at)
	return nil
}

func (c *checker) container(opening byte, depth int) error {
	if depth > source.MaxDepth {
		return source.TooDeep(c.line())
	}
	closing := opening + ']' - '['
	c.take(opening)
	for !c.take(closing) {
		if opening == '{' {
			if c.peek() != '"' {
				return c.expected("a name in double quotes")
			}
			if err := c.value(depth); err != nil {
				return err
			}
			if !c.take(':') {
				return c.expected("a colon")
			}
		}
		if err := c.value(depth + 1); err != nil {
			return err
		}
		if !c.take(',') && c.peek() != closing {
			return c.expected("a comma or " + string(rune(closing)))
		}
	}
	return nil
}

func (c *checker) line() int {
	lines := source.Lines{Text: strings.TrimRight(c.text, "\n")}
	return lines.At(c.at)
}

func (c *checker) expected(what string) error {
	if c.at >= len(c.text) {
		return source.CutOff(c.line(), "its JSON")
	}
	found, _, _ := strings.Cut(c.text[c.at:], "\n")
	return source.BadInput(c.line(), "the JSON has %s where it needs %s: mend it there", source.Quote(found), what)
}
