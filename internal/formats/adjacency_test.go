package formats

import "testing"

var adjacencySamples = map[string]sample{
	"colons":             {"1: 2 3\n2: 1\n3: 1\n4:\n\n", "", "adjacency list: 1~2 1~3 4", ""},
	"one way":            {"1: 2 3\n2: 1\n", "", "adjacency list: 1~2 1~3", "direction of 1 edge"},
	"tight":              {"1:2,3\n2:3\n", "", "adjacency list: 1~2 1~3 2~3", ""},
	"names":              {"Ann Lee: Bob, Cy Young\nBob: Cy Young\n", "", "adjacency list: Ann Lee~Bob Ann Lee~Cy Young Bob~Cy Young", ""},
	"brackets":           {"a: [b, c]\nb: []\n", "", "adjacency list: a~b a~c", ""},
	"several":            {"1: 2\n2: 1\n\n1: 3\n\n2:\n3: 1\n", "", "adjacency list: 1~2 | adjacency list: 1~3 2", ""},
	"showg":              {"\nGraph 1, order 2.\n  0 : 1;\n  1 : 0;\n\nGraph 2, order 2.\n  0 : ;\n  1 : ;\n", "", "adjacency list: 0~1 | adjacency list: 0 1", "line 2; line 6"},
	"title with colon":   {"Name: path\n1: 2\n2: 3\n", "", "adjacency list: 1~2 2~3", "title"},
	"doubtful title":     {"Name: path\na: b\nb: c\n", "", "adjacency list: Name~path a~b b~c", "occur nowhere else; put #"},
	"networkx":           {"# GMT\n0 1 2\n1 2\n2\n3\n", "", "adjacency list: 0~1 0~2 1~2 3", ""},
	"isolated first":     {"ann\nbob cy dee\ncy\ndee\n", "", "adjacency list: ann bob~cy bob~dee", ""},
	"lists of tuples":    {"(0, 0) (0, 1) (1, 0)\n(0, 1)\n(1, 0)\n", "", "adjacency list: (0, 0)~(0, 1) (0, 0)~(1, 0)", ""},
	"symmetric rows":     {"0 1 2\n1 0 2\n2 0 1\n", "", "adjacency list: 0~1 0~2 1~2", ""},
	"symmetric square":   {"0 1 2 3\n1 0 2 3\n2 0 1 3\n3 0 1 2\n", "", "adjacency list: 0~1 0~2 0~3 1~2 1~3 2~3", ""},
	"rows by place":      {"1 2 3\n0 2 3\n0 1 3\n0 1 2\n", "", "adjacency list: 0~1 0~2 0~3 1~2 1~3 2~3", ""},
	"named":              {"a b c\nb d e\n", asAdjacency, "adjacency list: a~b a~c b~d b~e", ""},
	"METIS":              {"% c\n4 2\n2 4\n1\n\n1\n", "", "METIS: 1~2 1~4 3", ""},
	"weighted METIS":     {"3 2 11\n9 2 5\n9 1 5 3 7\n9 2 7\n", "", "METIS: 1~2 2~3", "3 vertex weights; 2 weights"},
	"packed matrix":      {"011\n100\n100\n", "", "adjacency matrix: 0~1 0~2", ""},
	"spaced matrix":      {"3\n0 1 0\n\n1 0 1\n0 1 1\n", "", "adjacency matrix: 0~1 1~2", "1 self-loop"},
	"directed matrix":    {"0,1,0\n0,0,1\n0,0,0\n", "", "adjacency matrix: 0~1 1~2", "direction of 2 edges"},
	"numpy":              {"0.0e+00 2.5e+00 0\n2.5e+00 0 1\n0 1 0\n", "", "adjacency matrix: 0~1 1~2", "1 weight"},
	"distances":          {"0 2 inf inf\n2 0 3 inf\ninf 3 0 inf\ninf inf inf 0\n", "", "adjacency matrix: 0~1 1~2 3", "2 weights"},
	"labels":             {"Friends\n,a,b,c\nb,1,,x\na,,1,\nc,,x,\n", "", "adjacency matrix: a~b b~c", "title"},
	"numeric labels":     {"   1 2 3\n1 0 1 0\n2 1 0 0\n3 0 0 0\n", "", "adjacency matrix: 1~2 3", ""},
	"column labels":      {"v1;v2;v3\n0;1;0\n1;0;0\n0;0;0\n", "", "adjacency matrix: v1~v2 v3", ""},
	"labels in capitals": {",A,B\na,0,1\nb,1,0\n", "", "adjacency matrix: a~b", ""},
	"row labels":         {"a 0 1 0\nb 1 0 0\nc 0 0 0\n", "", "adjacency matrix: a~b c", ""},
	"several matrices":   {"011\n100\n100\n\n0001\n0000\n0000\n1000\n", "", "adjacency matrix: 0~1 0~2 | adjacency matrix: 0~3 1 2", ""},
	"a matrix by name":   {"1 2\n2 0\n", asMatrix, "adjacency matrix: 0~1", "1 self-loop; 1 weight"},
	"picture":            {"##.\n.##\n", "", "polyomino: 0,0~1,0 1,0~1,1 1,1~2,1", ""},
	"indented picture":   {"# an L\n   X\n   XX\n", "", "polyomino: 0,0~0,1 0,1~1,1", ""},
	"blocks":             {"█·█\n█··\n", "", "polyomino: 0,0~0,1 2,0", ""},
	"from flis lattice":  {"Square lattice: 4 cells, 3 leaves\n  o\no # o\n", "", "polyomino: 0,1~1,1 1,0~1,1 1,1~2,1", "title; spacing"},
	"picture of digits":  {"110\n011\n", asPolyomino, "polyomino: 0,0~1,0 1,0~1,1 1,1~2,1", ""},
}

func TestListsMatricesAndPictures(t *testing.T) { checkSamples(t, adjacencySamples) }

var adjacencyRefusals = map[string]refusal{
	"lists or edges":      {"a b c\nb d e\n", 1, "or a vertex with its neighbours", "edges adjacency"},
	"ragged numbers":      {"1 2\n2 3 5\n3 4\n", 2, "or a vertex with its neighbours", "edges adjacency"},
	"a line without":      {"1: 2\n2: 3\n3 4\n4: 1\n", 3, "is no list", ""},
	"weights in a list":   {"a: b(3) c(1)\nb: c(2)\n", 1, "without weights", ""},
	"METIS or edges":      {"4 4\n2 4\n1 3\n2 4\n1 3\n", 1, "two neighbours", "metis edges-with-header"},
	"a short row":         {"0110\n1001\n100\n0110\n", 3, "has 3 entries", ""},
	"a typing error":      {"0 1 1 0\n1 0 0 1\n1 0 O 1\n0 1 1 0\n", 3, "“O” is not a number", ""},
	"a row missing":       {"0110\n1001\n1001\n", 1, "4 columns and 3 rows", "polyomino edges"},
	"a row too many":      {"011\n101\n110\n011\n", 4, "more rows", "matrix polyomino edges"},
	"matrix or picture":   {"110\n010\n011\n", 3, "diagonal", "matrix polyomino"},
	"matrix or edges":     {"0 1 5\n1 0 7\n2 0 0\n", 1, "may be a matrix", "matrix edges adjacency"},
	"two sets of labels":  {",x,y,z\na,0,1,1\nb,1,0,1\n", 1, "the same names", "edges-with-header"},
	"a word in a matrix":  {",a,b,c\na,0,1,1\nb,n/a,0,0\nc,1,0,0\n", 1, "numbers only", "edges-with-header"},
	"labels at the right": {"a,b,c,\n0,1,1,a\n1,0,0,b\n1,0,0,c\n", 1, "first column", "edges-with-header"},
	"o as a gap":          {"XoX\nXXX\n", 2, "a cell or a gap", "polyomino"},
	"a tab in a picture":  {"##\n\t#\n", 2, "tab", ""},
}

func TestListMatrixAndPictureRefusals(t *testing.T) { checkRefusals(t, adjacencyRefusals) }
