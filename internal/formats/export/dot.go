package export

import "strings"

// A doubled backslash is drawn as one, so no name can spell an escape such as \N or end its own quotation.
var dotEscapes = strings.NewReplacer(`\`, `\\`, `"`, `\"`)

func dotString(text string) string { return `"` + dotEscapes.Replace(text) + `"` }

func writeDOT(p *page) {
	names := p.names(dotString)
	p.printf("graph {\n")
	for v, name := range names {
		var attributes []string
		if strings.Contains(name, "&") { // Graphviz would draw &lt; as <
			attributes = append(attributes, "label="+strings.ReplaceAll(name, "&", "&amp;"))
		}
		if p.Positions != nil {
			attributes = append(attributes, `pos="`+decimal(p.Positions[v].X)+","+decimal(0-p.Positions[v].Y)+`!"`)
		}
		if p.inTree[v] {
			attributes = append(attributes, "tree=true, style=filled, fillcolor=palegreen")
		}
		if attributes != nil {
			name += " [" + strings.Join(attributes, ", ") + "]"
		}
		p.printf("  %s;\n", name)
	}
	for _, e := range p.Graph.Edges() {
		mark := ""
		if p.isTreeEdge(e) {
			mark = " [tree=true, color=forestgreen, penwidth=3]"
		}
		p.printf("  %s -- %s%s;\n", names[e[0]], names[e[1]], mark)
	}
	p.printf("}\n")
}
