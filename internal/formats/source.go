package formats

import (
	"fmt"
	"iter"
	"strings"

	"flis/internal/suggest"
)

// source is a whole decoded input, and the place that its reader has reached.
type source struct {
	text string
	// named is the format that the user chose, or "".
	named string
	// at is the offset that a fault is blamed on.
	at int
	// notes go with the next graph.
	notes []Note
	emit  func(*Graph)

	countedTo, lineEnds int
}

// bailout unwinds a reader from its first fault, or with no error once the caller has enough graphs.
// It never leaves the package.
type bailout struct{ err error }

func check(err error) {
	if err != nil {
		panic(bailout{err})
	}
}

func try(read func()) (err error) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case bailout:
			err = cause.err
		default:
			panic(cause)
		}
	}()
	read()
	return nil
}

// line counts on from its last answer, which keeps a file of many notes linear.
func (s *source) line() int {
	if s.at < s.countedTo {
		s.lineEnds -= strings.Count(s.text[s.at:s.countedTo], "\n")
	} else {
		s.lineEnds += strings.Count(s.text[s.countedTo:s.at], "\n")
	}
	s.countedTo = s.at
	return s.lineEnds + 1
}

func (s *source) failf(format string, values ...any) { s.askf(nil, format, values...) }

// askf fails because the input could be any of several formats.
func (s *source) askf(choices []string, format string, values ...any) {
	check(&Error{s.line(), fmt.Sprintf(format, values...), choices})
}

// require blames an error, if there is one, on the current line.
func (s *source) require(err error) {
	if err != nil {
		s.failf("%v", err)
	}
}

func (s *source) notef(format string, values ...any) { s.assumef("", format, values...) }

func (s *source) assumef(otherwise, format string, values ...any) {
	s.notes = append(s.notes, Note{fmt.Sprintf(format, values...), otherwise})
}

// noteCount takes a format with one %s, and is silent about a count of 0.
func (s *source) noteCount(format string, count int, noun string) {
	if count > 0 {
		s.notef(format, counted(count, noun))
	}
}

// quotedLine returns the text from the current place to the end of its line, fit for a message.
func (s *source) quotedLine() string {
	line, _, _ := strings.Cut(s.text[s.at:min(s.at+200, len(s.text))], "\n")
	return quote(strings.TrimSpace(line))
}

func (s *source) noteTitle() { s.notef("skipped the title %s on line %d", s.quotedLine(), s.line()) }

// lines yields every line without the spaces around it, and makes it the current place.
func (s *source) lines() iter.Seq[string] {
	return func(yield func(string) bool) {
		next := 0
		for line := range strings.Lines(s.text) {
			s.at, next = next, next+len(line)
			if !yield(strings.TrimSpace(line)) {
				return
			}
		}
	}
}

// statements yields the lines of a text that are neither blank nor comments.
func statements(text string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for line := range strings.Lines(text) {
			if line = strings.TrimSpace(line); !isBlankOrComment(line) && !yield(line) {
				return
			}
		}
	}
}

func firstOf[T any](items iter.Seq[T], most int) (first []T) {
	for item := range items {
		if first = append(first, item); len(first) == most {
			break
		}
	}
	return first
}

func isBlankOrComment(line string) bool {
	return line == "" || line[0] == '#' || line[0] == '%' || strings.HasPrefix(line, "//")
}

// appendWords appends the first few words of a line, which is all that a format of short lines needs.
func appendWords(words []string, line string) []string {
	const few = 8
	for word := range strings.FieldsSeq(line) {
		if words = append(words, word); len(words) == few {
			break
		}
	}
	return words
}

func quote(text string) string { return suggest.Quote(text[:min(len(text), 200)]) }
