// Package jsonscan reads JSON in place, without building a tree. Unlike
// encoding/json, it keeps each value's position and written digits, takes the
// NaN that Python writes, and adds next to nothing to the wasm.
package jsonscan

import (
	"iter"
	"strconv"
	"strings"
	"unicode/utf16"
)

// A Value is a piece of checked JSON. The zero Value is one that is missing.
type Value struct {
	Offset int // in the whole text
	raw    string
}

// Exists reports whether the value is neither missing nor null.
func (v Value) Exists() bool { return v.raw != "" && v.raw != "null" }

// IsObject reports whether the value is in braces.
func (v Value) IsObject() bool { return strings.HasPrefix(v.raw, "{") }

// IsList reports whether the value is in square brackets.
func (v Value) IsList() bool { return strings.HasPrefix(v.raw, "[") }

// IsString reports whether the value is in quotes.
func (v Value) IsString() bool { return strings.HasPrefix(v.raw, `"`) }

// Text returns a string's content, "" for null, and anything else as it is written.
func (v Value) Text() string {
	switch {
	case v.IsString():
		return unescape(v.raw[1 : len(v.raw)-1])
	case v.Exists():
		return v.raw
	}
	return ""
}

// Members yields an object's names and values, or a list's items with no names.
func (v Value) Members() iter.Seq2[string, Value] {
	return func(yield func(string, Value) bool) {
		named := v.IsObject()
		if !named && !v.IsList() {
			return
		}
		for at := skipSpace(v.raw, 1); at < len(v.raw)-1; {
			var name, member Value
			if named {
				name, at = v.next(at)
			}
			member, at = v.next(at)
			if !yield(name.Text(), member) {
				return
			}
		}
	}
}

// Get returns the member with this name.
func (v Value) Get(name string) Value {
	for key, member := range v.Members() {
		if key == name {
			return member
		}
	}
	return Value{}
}

// next returns the value that starts at an offset in v, and the start of the one after it.
func (v Value) next(at int) (Value, int) {
	end := valueEnd(v.raw, at)
	return Value{Offset: v.Offset + at, raw: v.raw[at:end]}, skipSpace(v.raw, skipSpace(v.raw, end)+1)
}

func valueEnd(text string, at int) int {
	switch text[at] {
	case '"':
		return stringEnd(text, at)
	case '{', '[':
	default:
		return wordEnd(text, at)
	}
	for depth := 0; ; at++ {
		switch text[at] {
		case '"':
			at = stringEnd(text, at) - 1
		case '{', '[':
			depth++
		case '}', ']':
			if depth--; depth == 0 {
				return at + 1
			}
		}
	}
}

// stringEnd returns more than len(text) if the string is not closed.
func stringEnd(text string, at int) int {
	for at++; at < len(text) && text[at] != '"'; at++ {
		if text[at] == '\\' {
			at++
		}
	}
	return at + 1
}

func wordEnd(text string, at int) int {
	for ; at < len(text); at++ {
		c := text[at]
		if letter := c | 0x20; (letter < 'a' || letter > 'z') && (c < '0' || c > '9') && c != '.' && c != '-' && c != '+' {
			break
		}
	}
	return at
}

func skipSpace(text string, at int) int {
	for at < len(text) && text[at] <= ' ' {
		at++
	}
	return at
}

func unescape(text string) string {
	if !strings.Contains(text, `\`) {
		return text
	}
	var out strings.Builder
	for {
		before, after, found := strings.Cut(text, `\`)
		out.WriteString(before)
		if !found {
			return out.String()
		}
		text = text[len(before):]
		if r, ok := codeUnit(text); ok {
			text = text[len(`\u0000`):]
			if low, ok := codeUnit(text); ok && utf16.IsSurrogate(r) {
				r, text = utf16.DecodeRune(r, low), text[len(`\u0000`):]
			}
			out.WriteRune(r)
		} else if at := strings.IndexByte(`"\/bfnrt`, after[0]); at >= 0 {
			out.WriteByte("\"\\/\b\f\n\r\t"[at])
			text = after[1:]
		} else {
			out.WriteByte('\\')
			text = after
		}
	}
}

func codeUnit(text string) (rune, bool) {
	if len(text) < len(`\u0000`) || !strings.HasPrefix(text, `\u`) {
		return 0, false
	}
	code, err := strconv.ParseUint(text[2:6], 16, 16)
	return rune(code), err == nil
}
