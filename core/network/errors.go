package network

import "fmt"

// A Kind says why a call was refused. Test for one with errors.Is.
type Kind string

// The kinds of error. Their values are the codes of the JavaScript API.
const (
	BadInput Kind = "bad-input"
	TooLarge Kind = "too-large"
)

func (k Kind) Error() string { return string(k) }

// An Error is a refusal. Its message names the cause and what to do.
type Error struct {
	Kind    Kind
	Message string
	Line    int // in a file, counted from 1; 0 if there is none
}

// Errorf returns an *Error with no line.
func Errorf(kind Kind, format string, args ...any) error {
	return &Error{Kind: kind, Message: fmt.Sprintf(format, args...)}
}

func (e *Error) Error() string {
	if e.Line > 0 {
		return fmt.Sprintf("line %d: %s", e.Line, e.Message)
	}
	return e.Message
}

// Unwrap returns the error's Kind.
func (e *Error) Unwrap() error { return e.Kind }
