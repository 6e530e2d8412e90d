package formats

import (
	"strings"
	"unicode/utf8"
)

// scanner reads the formats made of words and brackets: DOT, GML, JSON and Python.
// It passes over spaces and over the comments of all four.
type scanner struct {
	*source
	next  int
	depth int
}

// endOfText is free to mark the end, since a decoded text holds no control characters.
const endOfText = 0

// matches reports whether the start of a text passes a test, which a fault also fails.
func matches(text string, test func(*scanner) bool) (passed bool) {
	return try(func() { passed = test(&scanner{source: &source{text: text}}) }) == nil && passed
}

// peek returns the first byte of the next token, and makes that token the current place.
func (s *scanner) peek() byte {
	for s.next < len(s.text) {
		switch c := s.text[s.next]; {
		case c <= ' ':
			s.next++
		case c == '#' || c == '/' && strings.HasPrefix(s.text[s.next:], "//"):
			line, _, _ := strings.Cut(s.text[s.next:], "\n")
			s.next += len(line)
		case c == '/' && strings.HasPrefix(s.text[s.next:], "/*"):
			s.at = s.next
			s.next += 2
			s.until("*/", "comment")
		default:
			s.at = s.next
			return c
		}
	}
	return endOfText
}

func (s *scanner) take(token string) bool {
	if s.peek() != token[0] || !strings.HasPrefix(s.text[s.next:], token) {
		return false
	}
	s.next += len(token)
	return true
}

func (s *scanner) expect(token string) {
	if !s.take(token) {
		s.unexpected(quote(token))
	}
}

func (s *scanner) unexpected(wanted string) {
	if s.peek() == endOfText {
		s.failf("the text ends where %s should come", wanted)
	}
	s.failf("found %s where %s should come", s.quotedLine(), wanted)
}

// until returns the text before a closing mark, and moves past the mark.
func (s *scanner) until(mark, what string) string {
	inside, _, closed := strings.Cut(s.text[s.next:], mark)
	if !closed {
		s.failf("a %s is not closed", what)
	}
	s.next += len(inside) + len(mark)
	return inside
}

// escaped reads a string in which a backslash protects the next byte. It returns the inside as it is written.
func (s *scanner) escaped() string {
	mark := s.peek()
	for end := s.next + 1; end < len(s.text); end++ {
		switch s.text[end] {
		case '\\':
			end++
		case mark:
			inside := s.text[s.next+1 : end]
			s.next = end + 1
			return inside
		}
	}
	s.failf("a quotation is not closed")
	return ""
}

func isWordByte(c byte) bool {
	return isDigit(c) || 'a' <= c|0x20 && c|0x20 <= 'z' || c == '_' || c >= utf8.RuneSelf
}

// word reads letters, digits and the given punctuation. It returns "" if something else comes.
func (s *scanner) word(punctuation string) string {
	s.peek()
	start := s.next
	for s.next < len(s.text) && (isWordByte(s.text[s.next]) || strings.IndexByte(punctuation, s.text[s.next]) >= 0) {
		s.next++
	}
	return s.text[start:s.next]
}

// keyword takes a word if it is the given one, in any letter case.
func (s *scanner) keyword(word string) bool {
	if s.peek()|0x20 != word[0] {
		return false
	}
	start := s.next
	if strings.EqualFold(s.word(""), word) {
		return true
	}
	s.next = start
	return false
}

func (s *scanner) descend() {
	s.depth++
	s.checkDepth(s.depth)
}

func (s *scanner) ascend() { s.depth-- }

func (s *source) checkDepth(depth int) {
	if depth > MaxDepth {
		s.failf("it nests deeper than the limit of %d levels", MaxDepth)
	}
}
