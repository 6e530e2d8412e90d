package export

import "strings"

// Tabs and line ends are escaped too, or a parser would turn them into spaces within an attribute.
var xmlEscapes = strings.NewReplacer(
	"&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;", "\t", "&#9;", "\n", "&#10;", "\r", "&#13;",
)

func writeGraphML(p *page) {
	names := p.names(xmlEscapes.Replace)
	p.printf(`<?xml version="1.0" encoding="UTF-8"?>` + "\n" + `<graphml xmlns="http://graphml.graphdrawing.org/xmlns">` + "\n")
	if p.Positions != nil {
		for _, axis := range []string{"x", "y"} {
			p.printf(`  <key id="%s" for="node" attr.name="%[1]s" attr.type="double"/>`+"\n", axis)
		}
	}
	if len(p.Tree) > 0 {
		for _, part := range []string{"node", "edge"} {
			p.printf(`  <key id="tree-%s" for="%[1]s" attr.name="tree" attr.type="boolean"><default>false</default></key>`+"\n", part)
		}
	}
	p.printf(`  <graph edgedefault="undirected">` + "\n")
	for v, name := range names {
		data := ""
		if p.Positions != nil {
			data = xmlData("x", decimal(p.Positions[v].X)) + xmlData("y", decimal(p.Positions[v].Y))
		}
		if p.inTree[v] {
			data += xmlData("tree-node", "true")
		}
		p.element("node", `id="`+name+`"`, data)
	}
	for _, e := range p.Graph.Edges() {
		data := ""
		if p.isTreeEdge(e) {
			data = xmlData("tree-edge", "true")
		}
		p.element("edge", `source="`+names[e[0]]+`" target="`+names[e[1]]+`"`, data)
	}
	p.printf("  </graph>\n</graphml>\n")
}

func xmlData(key, text string) string { return `<data key="` + key + `">` + text + "</data>" }

func (p *page) element(tag, attributes, content string) {
	if content == "" {
		p.printf("    <%s %s/>\n", tag, attributes)
	} else {
		p.printf("    <%s %s>%s</%[1]s>\n", tag, attributes, content)
	}
}
