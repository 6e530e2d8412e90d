package formats

import (
	"slices"
	"testing"

	"flis/internal/geom"
	"flis/internal/lattice"
)

const banner = "%%MatrixMarket matrix "

func inGraphML(inside string) string {
	return `<?xml version="1.0" encoding="UTF-8"?><graphml xmlns="http://graphml.graphdrawing.org/xmlns">` + inside + "</graphml>"
}

// declaredSamples are in the formats that announce themselves.
var declaredSamples = map[string]sample{
	"graph6":           {">>graph6<<Bw\n\n>A geng\nA?\n", "", "graph6: 0~1 0~2 1~2 | graph6: 0 1", ""},
	"graph6, titled":   {"Two small graphs\nBw\nA_\n", "", "graph6: 0~1 0~2 1~2 | graph6: 0~1", "title"},
	"sparse6":          {">>sparse6<<:Fa@x^\nA_", "", "sparse6: 0~1 0~2 1~2 3 4 5~6 | graph6: 0~1", ""},
	"sparse6, loops":   {":A?^\n", "", "sparse6: 0 1", "3 self-loops"},
	"DIMACS":           {"c FILE: a\nc\np edge 4 4\ne 1 2\ne 2 1\ne 2 3\ne 3 2\ns 2\n", "", "DIMACS: 1~2 2~3 4", "skipped 1 line; 2 repeated edges"},
	"DIMACS, weights":  {"P EDGE 2 1\nN 1 5\nN 2 6\nE 1 2 7\n", "", "DIMACS: 1~2", "2 vertex weights; 1 weight"},
	"DIMACS, arcs":     {"Roads\np sp 2 1\na 1 2 7\n", "", "DIMACS: 1~2", "title; direction of 1 edge; 1 weight"},
	"DIMACS, doubled":  {"p col 3 4\ne 1 2\ne 2 3\n", "", "DIMACS: 1~2 2~3", "problem line says 4"},
	"PACE":             {"p tw 3 1\nc x\n1 3\n", "", "PACE: 1~3 2", ""},
	"Matrix Market":    {banner + "coordinate pattern symmetric\n%---\n% 1 2\n\n4 4 2\n2 1\n3 2\n", "", "Matrix Market: 1~2 2~3 4", ""},
	"general entries":  {banner + "coordinate real general\n3 3 5\n1 2 1\n2 1 1\n2 3 .5\n1 3 0\n3 3 1\n", "", "Matrix Market: 1~2 2~3", "value 0; direction of 1 edge; 1 self-loop; 1 weight"},
	"symmetric array":  {banner + "array integer symmetric\n3 3\n0\n0\n1\n0\n1\n0\n", "", "Matrix Market: 1~3 2~3", ""},
	"DOT in one line":  {"graph g {0;1;2;3;0 -- 1;1 -- 2;}", "", "DOT: 0~1 1~2 3", ""},
	"DOT, directed":    {"/* a */ STRICT DiGraph \"x y\" {\nrankdir=LR; node [shape=box]\n# b\na:n -> b:p:s -> -1.5 [weight=2][color=red]\n} // c", "", "DOT: -1.5~b a~b", "direction of 2 edges; 2 weights"},
	"DOT, groups":      {"graph { a, b -- {c {d}} subgraph s {e} subgraph s {f} -- g }", "", "DOT: a~c a~d b~c b~d e~g f~g", ""},
	"DOT, strings":     {`graph { "a" + "b" -- "q\"\\" ; ab -- <<b>é</b>> [label=<<i>--</i>>]}`, "", `DOT: <b>é</b>~ab ab~q"\`, ""},
	"DOT, several":     {"graph {}\ngraph {a}", "", "DOT:  | DOT: a", ""},
	"GML":              {"Creator \"me\"\ngraph\n[\n edge [ source 0 target 1 value 2 ]\n node [ id 0 label \"A &amp; &#233;&eacute; & B\" group 2 ]\n node [ id 1 label \"[C]\" ] directed 1 ]", "", "GML: A & éé & B~[C]", "direction of 1 edge; 1 weight"},
	"GML, same labels": {`GRAPH [ NODE [ ID 1 LABEL "a" ] NODE [ ID 2 LABEL "a" ] ]`, "", "GML: 1 2", "by their ids"},
	"GraphML": {inGraphML(`<key attr.name="weight" for="edge" id="w"/><graph edgedefault="directed"><node id="A &amp; B"/><node id="c"/><node id="d"/>` +
		`<edge source="c" target="A &amp; B"><data key="w">1.0</data></edge><edge source="c" target="c" directed="false"/></graph>`), "", "GraphML: A & B~c d", "direction of 1 edge; 1 self-loop; 1 weight"},
	"GraphML, names": {inGraphML(`<key attr.name="name" id="v"/><graph><node id="n0"><data key="v">Ann</data></node>` +
		`<node id="n1"><data key="d"><y:ShapeNode><y:NodeLabel>Bob<y:Model/></y:NodeLabel></y:ShapeNode></data></node></graph>`), "", "GraphML: Ann Bob", ""},
	"GraphML, nested": {inGraphML(`<graph><node id="a"><graph><node id="b"/></graph></node><node id="c"/><edge source="b" target="c"/></graph><graph/>`), "", "GraphML: a b~c | GraphML: ", "1 nested graph"},

	"node-link":        {`{"directed":true,"graph":{},"links":[{"source":"a","target":"\ud83c\udf33","weight":2}],"nodes":[{"id":"a"},{"id":"🌳"},{"id":3}]}`, "", "node-link JSON: 3 a~🌳", "direction; 1 weight"},
	"a count of nodes": {`{"n": 4, "edges": [[0, 1]]}`, "", "node-link JSON: 0~1 2 3", ""},
	"a count from 1":   {`{"vertices": 3, "edges": [[1, 3]]}`, "", "node-link JSON: 1~3 2", ""},
	"D3 by place":      {`{"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":1,"target":0}]}`, "", "node-link JSON: a~b", ""},
	"D3 by name":       {`{"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":"a","target":"b"}]}`, "", "node-link JSON: a~b", ""},
	"ids and places":   {`{"nodes":[{"id":"a"},{"id":"b"}],"edges":[{"from":1,"to":0}]}`, "", "node-link JSON: a~b", "places in the list"},
	"Cytoscape":        {`{"elements":{"nodes":[{"data":{"id":"a"}},{"data":{"id":"b"}}],"edges":[{"data":{"source":"a","target":"b"}}]}}`, "", "node-link JSON: a~b", ""},
	"adjacency data":   {`{"nodes":[{"id":5},{"id":6}],"adjacency":[[{"id":6}],[{"id":5}]]}`, "", "node-link JSON: 5~6", ""},
	"an edge a line":   {"{\"source\":1,\"target\":2}\n{\"source\":2,\"target\":3}\n", "", "JSON list of edges: 1~2 2~3", ""},
	"a graph a line":   {"[[1,2]]\n{\"a\":[\"b\"]}\n", "", "JSON list of edges: 1~2 | JSON adjacency lists: a~b", ""},
	"dict":             {"{0: [1, 2], 1: {2}, 3: set(), 4: [],}", "", "Python adjacency lists: 0~1 0~2 1~2 3 4", ""},
	"dict of dicts":    {"import networkx as nx\nG = nx.Graph({'a': {'b': {'weight': 2}}, 'b': {'a': {'weight': 2}}})", "", "Python adjacency lists: a~b", "1 weight"},
	"dict of pairs":    {"{'a': [('b', 4)], 'b': []}", "", "Python adjacency lists: a~b", "a neighbour and a weight; 1 weight"},
	"dict of cells":    {"{(0, 0): [(0, 1)]}", "", "Python adjacency lists: 0,0~0,1", ""},
	"dict of edges":    {"{(0, 1): 5, (1, 2): 7}", "", "Python adjacency lists: 0~1 1~2", "2 weights"},
	"named links":      {`{"links": ["a"], "nodes": ["a"]}`, "", "JSON adjacency lists: a~links a~nodes", ""},
	"pairs":            {"DiGraph([(0, 1, None), (1, np.int64(2), 5), ('it\\'s', 0, {})], loops=True)", "", "Python list of edges: 0~1 0~it's 1~2", "direction of 3 edges; 1 weight"},
	"bare pairs":       {"(1, 2), (2, 3)\n(3, 4)", "", "Python list of edges: 1~2 2~3 3~4", ""},
	"two pairs":        {"[[0, 1], [1, 2]]", "", "JSON list of edges: 0~1 1~2", ""},
	"pairs of cells":   {"[((0, 0), (0, 1)), ((0, 1), (1, 1))]", "", "Python list of edges: 0,0~0,1 0,1~1,1", ""},
	"Sage's two lists": {"Graph([[0, 1, 2], [(0, 1)]])", "", "Python vertices and edges: 0~1 2", ""},
	"printed array":    {"[[0. 1. 0.]\n [1. 0. 0.]\n [0. 0. 0.]]", "", "JSON adjacency matrix: 0~1 2", ""},
	"lists by place":   {"[[1, 2], [0], [0], []]", "", "JSON adjacency lists: 0~1 0~2 3", ""},
	"lists by name":    {"[[1, 3], [0, 2], [1, 3], [0, 2]]", asAdjacency, "JSON adjacency lists: 0~1 0~3 1~2 2~3", ""},
}

func TestDeclaredFormats(t *testing.T) { checkSamples(t, declaredSamples) }

var declaredRefusals = map[string]refusal{
	"graph6, cut":        {"IheA@GU\n", 1, "takes 9 characters", ""},
	"graph6, later":      {"Bw\r\nBw\r\nB w\r\n", 3, "character 2", ""},
	"a title as graph6":  {"Graphs\n1 2\n", 2, "was a title", "edges-with-header"},
	"digraph6":           {"&DI?AO?\n", 1, "digraph6", ""},
	"sparse6, too long":  {":Fa@x^~~\n", 1, "nor padding", ""},
	"DIMACS, cut":        {"c\np edge 3 3\ne 1 2\n", 2, "cut short", ""},
	"DIMACS from 0":      {"p edge 3 1\ne 0 2\n", 2, "1 to 3", ""},
	"DIMACS, headless":   {"e 1 2\ne 2 3\n", 1, "p edge", "edges"},
	"a formula":          {"p cnf 2 1\n1 2 0\n", 1, "not a plain graph", ""},
	"oblong":             {banner + "coordinate pattern general\n2 3 1\n1 3\n", 2, "2 by 3", ""},
	"entries missing":    {banner + "coordinate pattern general\n3 3 2\n1 3\n", 2, "promises 2 entries", ""},
	"DOT, open":          {"graph {\na -- b\n", 2, "“}” should come", ""},
	"DOT, hyphen":        {"graph {\n\na-b -- c }", 3, "“-b -- c }”", ""},
	"DOT, no head":       {"graph {\na -- ;\n}", 2, "a name", ""},
	"GML, unknown node":  {"graph [\nnode [ id 1 ]\nedge [ source 1 target 2 ]\n]", 3, "no node has that id", ""},
	"GML, same id":       {"graph [\nnode [ id 1 ]\nnode [ id 1 ]\n]", 3, "two nodes", ""},
	"GML, open":          {"graph [\nnode [ id 1 ]\n", 2, "“]” should come", ""},
	"XML, cut":           {"<graphml>\n<graph>\n<node id='a'/>", 3, "unexpected EOF", ""},
	"other XML":          {"<?xml version='1.0'?>\n<gexf/>", 2, "“gexf”", ""},
	"hyperedge":          {"<graphml><graph>\n<hyperedge/></graph></graphml>", 2, "hyperedge", ""},
	"JSON, no comma":     {"{\"nodes\": [\n{\"id\": 1}\n{\"id\": 2}]}", 3, "“,”", ""},
	"JSON, no links":     {`{"nodes": [{"id": 1}], "arcs": []}`, 1, "neither", ""},
	"JSON, unknown node": {"{\"nodes\": [{\"id\": 1}], \"links\": [\n{\"source\": 1, \"target\": 2}]}", 2, "no node has that id", ""},
	"JSON, wrong count":  {`{"n": 2, "edges": [[0, 7], [7, 1]]}`, 1, "do not fit 2 vertices", ""},
	"other JSON":         {"{\n\"name\": \"flis\"}", 2, "no list of the neighbours", ""},
	"an escape sequence": {`[["a", "\u001b[2J"]]`, 1, "control character", ""},
	"a form feed":        {"a\fb,c", 1, "control character", ""},
	"a function":         {"{0: range(5)}", 1, "function", ""},
	"an abridged array":  {"[[0 1 ... 0]]", 1, "a value", ""},
	"pairs or lists":     {"[[1, 3], [0, 2], [1, 3], [0, 2]]", 1, "may be edges", "edges adjacency"},
}

func TestDeclaredFormatRefusals(t *testing.T) { checkRefusals(t, declaredRefusals) }

func TestPositionsAreKept(t *testing.T) {
	want := []geom.Point{{X: 1.5, Y: -2}, {X: 0, Y: 3}}
	for _, text := range []string{
		`graph { 2 [pos="0,-3!"] 1 [pos="1.5,2"] 1 -- 2 [pos="e,9,9"] }`,
		"graph [ node [ id 1 graphics [ x 1.5 y -2 ] ] node [ id 2 x 0 y 3 ] ]",
		inGraphML(`<key attr.name="x" id="a"/><key attr.name="y" id="b"/><graph><node id="1"><data key="a">1.5</data><data key="b">-2</data></node>` +
			`<node id="2"><data key="c"><y:Shape><y:Geometry x="0" y="3"/></y:Shape></data></node></graph>`),
		`{"nodes": [{"id": 1, "x": 1.5, "y": -2}, {"id": 2, "position": {"x": 0, "y": 3}}], "links": []}`,
		"Graph({1: [2]}, pos={1: (1.5, 2), 2: [0, -3]})",
		"p edge 2 0\nv 1 1.5 -2\nv 2 0 3\n",
	} {
		if got := readOne(t, text, "").Positions; !slices.Equal(got, want) {
			t.Errorf("got %v from %s", got, text)
		}
	}
	if g := readOne(t, `graph { a [pos="1,2"] b }`, ""); g.Positions != nil || len(g.Notes) != 1 {
		t.Errorf("one position of two gave %v and the notes %v", g.Positions, g.Notes)
	}
}

func TestAPictureKeepsItsCells(t *testing.T) {
	g := readOne(t, "\n..#\n.##\n", "")
	if want := []lattice.Cell{{X: 1}, {Y: 1}, {X: 1, Y: 1}}; !slices.Equal(g.Cells, want) || g.Name(1) != "0,1" {
		t.Errorf("got %v", g.Cells)
	}
	if want := "polyomino, 3 vertices, 2 edges, 1 component"; g.Summary() != want {
		t.Errorf("got %q", g.Summary())
	}
}
