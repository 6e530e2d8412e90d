package formats

import (
	"encoding/xml"
	"iter"
	"strconv"
	"strings"
)

// isGML looks for "graph [" after a few keys such as Creator and Version.
func isGML(text string) bool {
	return matches(text, func(s *scanner) bool {
		for range 10 {
			if s.keyword("graph") {
				return s.take("[") && s.peek() != '[' && s.peek() != '('
			}
			if s.word("") == "" {
				break
			}
			gmlValue(s)
		}
		return false
	})
}

func readGML(src *source) {
	s := &scanner{source: src}
	for s.peek() != endOfText {
		if gmlKey(s) == "graph" {
			readGMLGraph(s)
		} else {
			gmlValue(s)
		}
	}
}

func gmlKey(s *scanner) string {
	key := s.word("-.")
	if key == "" || isDigit(key[0]) {
		s.next -= len(key)
		s.unexpected("a key")
	}
	return strings.ToLower(key)
}

// gmlList yields the keys of a list in brackets. The caller reads each one's value.
func gmlList(s *scanner) iter.Seq[string] {
	return func(yield func(string) bool) {
		s.expect("[")
		s.descend()
		defer s.ascend()
		for !s.take("]") {
			if s.peek() == endOfText {
				s.unexpected("“]”")
			}
			if !yield(gmlKey(s)) {
				return
			}
		}
	}
}

// gmlValue returns a number or a string, and "" for a list, which it skips.
func gmlValue(s *scanner) string {
	switch {
	case s.take(`"`):
		return gmlUnescape(s.until(`"`, "quotation"))
	case s.peek() == '[':
		for range gmlList(s) {
			gmlValue(s)
		}
		return ""
	}
	word := s.word("+-.")
	if word == "" {
		s.unexpected("a value")
	}
	return word
}

func readGMLGraph(s *scanner) {
	r := newRoster(s.source)
	directed, edges := false, 0
	for key := range gmlList(s) {
		at := s.at
		switch key {
		case "directed":
			directed = gmlValue(s) == "1"
		case "node":
			node := readGMLItem(s)
			s.at = at
			v := r.declare(node.id)
			r.label(v, node.label)
			r.place(v, node.x, node.y)
		case "edge":
			edge := readGMLItem(s)
			s.at = at
			r.link(edge.source, edge.target, false)
			if edges++; edge.weighted {
				r.weights++
			}
		default:
			gmlValue(s)
		}
	}
	if directed { // the key may come last
		r.arcs = edges - r.loops
	}
	r.checkDeclared()
	r.nameByLabels()
	r.finish(asGML, "GML")
}

// gmlItem is what matters of a node or an edge.
type gmlItem struct {
	id, label, x, y string
	source, target  string
	weighted        bool
}

func readGMLItem(s *scanner) (item gmlItem) {
	for key := range gmlList(s) {
		if key == "graphics" && s.peek() == '[' {
			graphics := readGMLItem(s)
			item.x, item.y = graphics.x, graphics.y
			continue
		}
		switch value := gmlValue(s); key {
		case "id":
			item.id = value
		case "label":
			item.label = value
		case "name": // igraph's word
			if item.label == "" {
				item.label = value
			}
		case "x":
			item.x = value
		case "y":
			item.y = value
		case "source":
			item.source = value
		case "target":
			item.target = value
		case "weight", "value":
			item.weighted = true
		}
	}
	return item
}

// gmlUnescape replaces entities such as &amp; and &#233;, and keeps any other ampersand.
func gmlUnescape(text string) string {
	before, rest, found := strings.Cut(text, "&")
	if !found {
		return text
	}
	var plain strings.Builder
	plain.WriteString(before)
	for piece := range strings.SplitSeq(rest, "&") {
		name, after, closed := strings.Cut(piece, ";")
		if meaning := entity(name); closed && meaning != "" {
			plain.WriteString(meaning + after)
		} else {
			plain.WriteString("&" + piece)
		}
	}
	return plain.String()
}

var markupEntities = map[string]string{"amp": "&", "quot": `"`, "apos": "'", "lt": "<", "gt": ">"}

func entity(name string) string {
	digits, numeric := strings.CutPrefix(name, "#")
	if !numeric {
		if meaning, found := markupEntities[name]; found {
			return meaning
		}
		return xml.HTMLEntity[name]
	}
	base := 10
	if hasPrefixFold(digits, "x") {
		digits, base = digits[1:], 16
	}
	code, err := strconv.ParseUint(digits, base, 21)
	if err != nil {
		return ""
	}
	return string(rune(code))
}
