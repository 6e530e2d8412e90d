package formats

import (
	"cmp"
	"encoding/json"
	"iter"
	"slices"
	"strconv"
	"strings"
)

// JSON is all but a part of Python's literals, so one parser reads both. It builds no tree, which for 32 MB
// would take a gigabyte: a value is a checked stretch of the text, read again whenever its items are wanted.

type valueKind int

const (
	absent valueKind = iota
	scalar
	list // or a set
	tuple
	dict
)

type value struct {
	src     *source
	kind    valueKind
	at, end int
	// text is a scalar's, without quotes. count is the number of a container's items.
	text  string
	count int
	// bare is true for values one after another, without brackets around them.
	bare bool
	// directed is true within DiGraph(…), and positionsAt is the offset of Sage's pos=…, or 0.
	directed    bool
	positionsAt int
}

func (v value) isSequence() bool { return v.kind == list || v.kind == tuple }

func (v value) failf(format string, values ...any) {
	v.src.at = v.at
	v.src.failf(format, values...)
}

func (v value) quoted() string {
	return quote(strings.Join(strings.Fields(v.src.text[v.at:min(v.end, v.at+200)]), " "))
}

// entries yields a dict's keys with their values, or another container's items with absent ones.
func (v value) entries() iter.Seq2[value, value] {
	return func(yield func(value, value) bool) {
		s := &scanner{source: v.src, next: v.at}
		switch {
		case v.bare:
			for s.peek() != endOfText && yield(s.value(), value{}) {
				s.take(",")
			}
		case v.kind > scalar && v.count > 0:
			s.container(yield)
		}
	}
}

func (v value) items() iter.Seq[value] {
	return func(yield func(value) bool) {
		for item := range v.entries() {
			if !yield(item) {
				return
			}
		}
	}
}

func (s *scanner) value() value {
	c := s.peek()
	v := value{src: s.source, kind: scalar, at: s.next}
	switch c {
	case '[', '(', '{':
		return s.container(func(value, value) bool { return true })
	case '"', '\'':
		v.text = s.unescape(s.escaped(), c)
	default:
		if v.text = s.word("+-."); v.text == "" || v.text == "..." {
			s.next = v.at
			s.unexpected("a value")
		}
		if strings.HasPrefix(s.text[s.next:], "(") {
			return s.call(v.text)
		}
		if v.text == "u" && strings.HasPrefix(s.text[s.next:], "'") { // Python 2
			return s.value()
		}
		if v.text == "null" || v.text == "None" {
			v.kind, v.text = absent, ""
		}
	}
	v.end = s.next
	return v
}

func (s *scanner) container(yield func(key, item value) bool) value {
	s.descend()
	defer s.ascend()
	opening := s.peek()
	v, closing := value{src: s.source, kind: list, at: s.next}, "]"
	switch opening {
	case '(':
		v.kind, closing = tuple, ")"
	case '{':
		v.kind, closing = dict, "}"
	}
	for s.next++; !s.take(closing); v.count++ {
		var item value
		key := s.value()
		if v.kind == dict && v.count == 0 && s.peek() != ':' {
			v.kind = list
		}
		if v.kind == dict {
			s.expect(":")
			item = s.value()
		}
		if s.at = key.at; !yield(key, item) {
			break
		}
		// numpy prints its arrays without commas.
		if !s.take(",") && s.peek() != closing[0] && (opening != '[' || key.kind != list && !isNumber(key.text) || s.peek() == endOfText) {
			s.unexpected("“,” or " + quote(closing))
		}
	}
	v.end = s.next
	return v
}

// wrappers are the functions that stand for their first argument.
var wrappers = []string{
	"graph", "digraph", "multigraph", "multidigraph", "edgeview", "outedgeview", "edgedataview",
	"array", "matrix", "list", "tuple", "set", "frozenset", "dict", "int32", "int64", "float64", "str_",
}

func wrapperName(function string) (name string, known bool) {
	name = strings.ToLower(function[strings.LastIndexByte(function, '.')+1:])
	return name, slices.Contains(wrappers, name)
}

func (s *scanner) call(function string) value {
	name, known := wrapperName(function)
	if !known {
		s.failf("%s is a function, and only written-out values can be read", quote(function))
	}
	s.descend()
	defer s.ascend()
	s.expect("(")
	v := value{src: s.source, kind: list, at: s.at, end: s.next}
	if s.peek() != ')' {
		v = s.value()
	}
	for s.take(",") && s.peek() != ')' {
		option := s.word("")
		s.expect("=")
		if given := s.value(); option == "pos" {
			v.positionsAt = given.at
		}
	}
	s.expect(")")
	v.directed = v.directed || strings.HasSuffix(name, "digraph")
	return v
}

func (s *scanner) unescape(inside string, mark byte) (text string) {
	if !strings.Contains(inside, `\`) || mark == '"' && json.Unmarshal([]byte(`"`+inside+`"`), &text) == nil {
		return cmp.Or(text, inside)
	}
	var plain strings.Builder
	for inside != "" {
		r, _, rest, err := strconv.UnquoteChar(inside, mark)
		if err != nil { // Python keeps a backslash that escapes nothing
			r, rest = rune(inside[0]), inside[1:]
		}
		plain.WriteRune(r)
		inside = rest
	}
	return plain.String()
}

// name returns the vertex that a value stands for. The tuple (2, -1) is named "2,-1", like a cell.
func (v value) name() string {
	const longestTuple = 200
	if v.kind == scalar {
		return v.text
	}
	if v.kind == absent {
		return ""
	}
	if !v.isSequence() || v.end-v.at > longestTuple {
		v.failf("%s is no name for a vertex", v.quoted())
	}
	var parts []string
	for item := range v.items() {
		if item.kind == scalar {
			parts = append(parts, item.text)
		} else {
			parts = append(parts, "("+item.name()+")")
		}
	}
	return strings.Join(parts, ",")
}
