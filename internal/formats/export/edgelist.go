package export

import (
	"strings"
	"unicode"
)

// writeEdgeList starts with a comment, which tells a reader that the first row is no header and no pair of counts.
func writeEdgeList(p *page) {
	names := p.names(listName)
	p.printf("# source target\n")
	for v, name := range names {
		if len(p.Graph.Neighbors(v)) == 0 {
			p.printf("%s%s\n", name, treeRemark(p.inTree[v]))
		}
	}
	for _, e := range p.Graph.Edges() {
		p.printf("%s %s%s\n", names[e[0]], names[e[1]], treeRemark(p.isTreeEdge(e)))
	}
}

func treeRemark(inTree bool) string {
	if inTree {
		return " # tree"
	}
	return ""
}

// listName quotes as CSV does, wherever a name holds more than letters, digits and harmless punctuation.
func listName(name string) string {
	for i, r := range name {
		if !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '_' && (i == 0 || r != '.' && r != '-') {
			return `"` + strings.ReplaceAll(name, `"`, `""`) + `"`
		}
	}
	return name
}
