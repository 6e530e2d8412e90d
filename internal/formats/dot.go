package formats

import (
	"slices"
	"strings"

	"flis/internal/limits"
)

func isDOT(text string) bool {
	return matches(text, func(s *scanner) bool {
		dotHeader(s)
		// "graph b {}" is a line of a networkx edge list, if more of them follow.
		if s.take("}") || s.peek() == '\'' {
			return s.peek() == endOfText || s.keyword("graph") || s.keyword("digraph")
		}
		return true
	})
}

// dotHeader reads a graph's heading, up to and with its opening brace.
func dotHeader(s *scanner) {
	s.keyword("strict")
	if !s.keyword("graph") && !s.keyword("digraph") {
		s.unexpected("“graph” or “digraph”")
	}
	if s.peek() != '{' {
		dotID(s)
	}
	s.expect("{")
}

// dotEscapes also halves a double backslash, as Graphviz does when it draws the name.
var dotEscapes = strings.NewReplacer(`\"`, `"`, `\\`, `\`, "\\\n", "")

func dotID(s *scanner) string {
	switch c := s.peek(); {
	case c == '"':
		var id strings.Builder
		for more := true; more; more = s.take("+") {
			if s.peek() != '"' {
				s.unexpected("a quotation")
			}
			_, _ = dotEscapes.WriteString(&id, s.escaped()) // a strings.Builder does not fail
		}
		return id.String()
	case c == '<':
		return dotHTML(s)
	case c == '-' || c == '.' || isDigit(c):
		start := s.next
		s.take("-")
		if s.word("."); !isNumber(s.text[start:s.next]) {
			s.next = start
			s.unexpected("a name, a number or a quotation")
		}
		return s.text[start:s.next]
	case !isWordByte(c):
		s.unexpected("a name")
	}
	return s.word("")
}

func dotHTML(s *scanner) string {
	open := 0
	for end := s.next; end < len(s.text); end++ {
		switch s.text[end] {
		case '<':
			open++
		case '>':
			if open--; open == 0 {
				inside := s.text[s.next+1 : end]
				s.next = end + 1
				return inside
			}
		}
	}
	s.failf("a “<” is not closed")
	return ""
}

// dot reads one graph. It builds no syntax tree, so the limits apply as it goes.
type dot struct {
	*builder
	s *scanner
	// mentions lists the vertices named within braces, in order. A subgraph is some stretches of it.
	mentions  []uint16
	subgraphs map[subgraphKey]*subgraph
	// work is shared by the graphs of a file: {a b} -- {c d} makes many edges of little text.
	work *int
}

type subgraph struct{ stretches [][2]int }

// subgraphKey finds a named subgraph again, since a later block of that name adds to it.
type subgraphKey struct {
	parent *subgraph
	name   string
}

func readDOT(src *source) {
	s, work := &scanner{source: src}, 0
	for s.peek() != endOfText {
		dotHeader(s)
		d := &dot{builder: newBuilder(src), s: s, subgraphs: map[subgraphKey]*subgraph{}, work: &work}
		d.block(nil)
		d.flipPositions()
		d.finish(asDOT, "DOT")
		s.take(";")
	}
}

func (d *dot) block(within *subgraph) {
	d.s.descend()
	defer d.s.ascend()
	for !d.s.take("}") {
		switch {
		case d.s.peek() == endOfText:
			d.s.unexpected("“}”")
		case d.s.take(";"):
		case d.s.keyword("graph") || d.s.keyword("node") || d.s.keyword("edge"):
			if d.s.peek() != '[' {
				d.s.unexpected("“[”")
			}
			d.attributes()
		default:
			d.statement(within)
		}
	}
}

func (d *dot) statement(within *subgraph) {
	tails, group := d.operand(within)
	edges, chained := 0, false
	for {
		directed := d.s.take("->")
		if !directed && !d.s.take("--") {
			break
		}
		heads, headGroup := d.operand(within)
		tails, heads = d.members(tails, group), d.members(heads, headGroup)
		d.spend(len(tails) * len(heads))
		for _, u := range tails {
			for _, v := range heads {
				d.edge(int(u), int(v), directed)
			}
		}
		edges, tails, group, chained = edges+len(tails)*len(heads), heads, nil, true
	}
	position, weighted := d.attributes()
	if weighted {
		d.weights += edges
	}
	if xy := strings.SplitN(strings.TrimSuffix(position, "!"), ",", 3); !chained && len(xy) > 1 {
		for _, v := range tails {
			d.place(int(v), xy[0], xy[1])
		}
	}
}

func (d *dot) spend(steps int) {
	const most = 10 * limits.Edges
	if *d.work += steps; *d.work > most {
		d.failf("it spells out more than the limit of %d edges, counting repeats", most)
	}
}

// operand reads a subgraph or a list of vertices. A setting such as rankdir=LR counts as an empty list.
func (d *dot) operand(within *subgraph) (vertices []uint16, group *subgraph) {
	if d.s.keyword("subgraph") || d.s.peek() == '{' {
		return nil, d.subgraph(within)
	}
	for more := true; more; more = d.s.take(",") {
		name := dotID(d.s)
		if d.s.take("=") {
			dotID(d.s)
			break
		}
		vertices = append(vertices, uint16(d.vertex(name)))
		for d.s.take(":") { // a port
			dotID(d.s)
		}
	}
	if within != nil {
		d.mentions = append(d.mentions, vertices...)
	}
	return vertices, nil
}

func (d *dot) subgraph(within *subgraph) *subgraph {
	group := &subgraph{}
	if d.s.peek() != '{' {
		key := subgraphKey{within, dotID(d.s)}
		if known := d.subgraphs[key]; known != nil {
			group = known
		}
		d.subgraphs[key] = group
	}
	d.s.expect("{")
	start := len(d.mentions)
	if d.block(group); len(d.mentions) > start {
		group.stretches = append(group.stretches, [2]int{start, len(d.mentions)})
	}
	return group
}

func (d *dot) members(vertices []uint16, group *subgraph) []uint16 {
	if group == nil {
		return vertices
	}
	for _, stretch := range group.stretches {
		d.spend(stretch[1] - stretch[0])
		vertices = append(vertices, d.mentions[stretch[0]:stretch[1]]...)
	}
	slices.Sort(vertices)
	return slices.Compact(vertices)
}

func (d *dot) attributes() (position string, weighted bool) {
	for d.s.take("[") {
		for !d.s.take("]") {
			key := dotID(d.s)
			d.s.expect("=")
			if value := dotID(d.s); strings.EqualFold(key, "pos") {
				position = value
			}
			weighted = weighted || strings.EqualFold(key, "weight")
			_ = d.s.take(",") || d.s.take(";")
		}
	}
	return position, weighted
}
