package formats

import (
	"cmp"
	"strconv"
	"strings"
)

// record is what matters of a dict, be it a graph, a node or an edge.
// It knows the keys of networkx, D3, Cytoscape, graphology, vis and the JSON Graph Format.
type record struct {
	nodes, links, adjacency value
	// order is a number given in place of the nodes.
	order              value
	id, name           value
	source, target     value
	x, y               string
	directed, weighted bool
}

func readRecord(v value) (r record) {
	r.fill(v, 0)
	return r
}

func (r *record) fill(v value, depth int) {
	if v.kind != dict || depth > 2 {
		return
	}
	for key, item := range v.entries() {
		// Attributes one level down may use the same keys for something else.
		set := func(field *value) {
			if field.kind == absent || depth == 0 {
				*field = item
			}
		}
		switch strings.ToLower(key.text) {
		case "graph", "elements", "data", "attributes", "position":
			r.fill(item, depth+1)
		case "nodes", "vertices", "n", "order", "num_nodes", "num_vertices":
			if isWhole(item.text) {
				set(&r.order)
			} else if word := strings.ToLower(key.text); word == "nodes" || word == "vertices" {
				set(&r.nodes)
			}
		case "links", "edges":
			set(&r.links)
		case "adjacency":
			set(&r.adjacency)
		case "id":
			set(&r.id)
		case "key":
			r.id = cmp.Or(r.id, item)
		case "name", "label":
			r.name = cmp.Or(r.name, item)
		case "source":
			set(&r.source)
		case "target":
			set(&r.target)
		case "from", "src":
			r.source = cmp.Or(r.source, item)
		case "to", "dst":
			r.target = cmp.Or(r.target, item)
		case "x":
			r.x = item.text
		case "y":
			r.y = item.text
		case "pos":
			if xy := firstOf(item.items(), 2); len(xy) == 2 {
				r.x, r.y = xy[0].text, xy[1].text
			}
		case "directed":
			r.directed = strings.EqualFold(item.text, "true")
		case "weight", "value":
			r.weighted = true
		}
	}
}

// isNodeLink is false for a dict of neighbours in which a vertex happens to be named "links".
func isNodeLink(r record) bool {
	for link := range r.links.items() {
		return link.kind != scalar
	}
	return r.links.kind > scalar || r.nodes.kind > scalar
}

func tryNodeLink(v value) bool {
	r := readRecord(v)
	if !isNodeLink(r) {
		return false
	}
	if r.links.kind == absent && r.adjacency.kind == absent {
		v.failf("it has nodes, and neither “links” nor “edges”")
	}
	readNodeLink(r, v, "node-link JSON")
	return true
}

type nodeLink struct {
	*roster
	directed bool
	// byIndex is true where edges refer to nodes by their place in the list, as in older D3.
	byIndex bool
	byLabel map[string][]int
}

func readNodeLink(graph record, all value, title string) {
	n := &nodeLink{roster: newRoster(all.src), directed: graph.directed}
	for key, item := range graph.nodes.entries() {
		n.readNode(key, item)
	}
	order := len(n.names)
	if n.byIndex = refersByIndex(n.builder, graph.links); n.byIndex {
		n.notef("took the ends of the edges for places in the list of nodes")
	}
	for link := range graph.links.items() {
		n.readLink(link)
	}
	n.readAdjacency(graph.adjacency, order)
	if graph.nodes.kind != absent {
		n.checkDeclared()
	} else if graph.order.kind == scalar {
		n.fillUp(graph.order)
	}
	placeAll(n.builder, all)
	if every(n.names, isWhole) {
		n.nameByLabels()
	}
	n.finish(asJSON, title)
}

// fillUp adds the vertices that a count promises and no edge names. They go from 0, unless the count is itself a vertex.
func (n *nodeLink) fillUp(count value) {
	n.at = count.at
	order, first := n.count(count.text), 0
	if _, used := n.numbers[count.text]; used {
		first = 1
	}
	if len(n.names) < order {
		n.addNumbered(order, first)
	}
	if len(n.names) != order {
		count.failf("the edges do not fit %s numbered from 0 or 1", counted(order, "vertex"))
	}
}

// readNode takes an item of a list, or a key and its value.
func (n *nodeLink) readNode(key, item value) {
	node := readRecord(item)
	if node.id = key; key.kind == dict {
		node = readRecord(key)
	}
	id := node.id.name()
	if node.id.kind == absent {
		id = strconv.Itoa(len(n.names))
	}
	n.at = key.at
	v := n.declare(id)
	n.label(v, node.name.text)
	n.place(v, node.x, node.y)
}

// ends returns what an item of the list of edges holds.
func ends(link value) (r record) {
	switch {
	case link.kind == dict:
		r = readRecord(link)
		for _, end := range []*value{&r.source, &r.target} { // D3 replaces the ids by the nodes themselves
			if end.kind == dict {
				node := readRecord(*end)
				*end = cmp.Or(node.id, node.name)
			}
		}
	case link.isSequence() && link.count >= 2 && link.count <= 4:
		items := firstOf(link.items(), 4)
		last := items[len(items)-1]
		r = record{source: items[0], target: items[1], weighted: len(items) > 2 && (isNumber(last.text) || readRecord(last).weighted)}
	default:
		link.failf("%s is no edge: write two vertices, and at most a weight or attributes", link.quoted())
	}
	return r
}

// refersByIndex reports whether the ends are all places in the list of nodes, and none is an id.
func refersByIndex(b *builder, links value) bool {
	for link := range links.items() {
		r := ends(link)
		for _, end := range [...]string{r.source.text, r.target.text} {
			_, isID := b.numbers[end]
			if index, ok := whole(end); isID || !ok || index >= len(b.names) {
				return false
			}
		}
	}
	return links.count > 0
}

func (n *nodeLink) readLink(link value) {
	r := ends(link)
	source, target := r.source.name(), r.target.name()
	switch n.at = link.at; {
	case n.byIndex:
		source, target = n.names[n.count(source)], n.names[n.count(target)]
	case len(n.labels) > 0:
		source, target = n.resolve(source), n.resolve(target)
	}
	n.link(source, target, n.directed || r.directed)
	if r.weighted {
		n.weights++
	}
}

// resolve lets an edge refer to a node by its name, where that is no id and belongs to one node only.
func (n *nodeLink) resolve(end string) string {
	if _, isID := n.numbers[end]; isID {
		return end
	}
	if n.byLabel == nil {
		n.byLabel = map[string][]int{}
		for v, label := range n.labels {
			n.byLabel[label] = append(n.byLabel[label], v)
		}
	}
	if nodes := n.byLabel[end]; len(nodes) == 1 {
		return n.names[nodes[0]]
	}
	return end
}

// readAdjacency reads networkx's other layout: a list of neighbours for each node in turn.
func (n *nodeLink) readAdjacency(lists value, order int) {
	if lists.kind == absent {
		return
	}
	if lists.count != order || lists.kind != list {
		lists.failf("“adjacency” needs one list for each of the %s", counted(order, "node"))
	}
	u := 0
	for neighbors := range lists.items() {
		for item := range neighbors.items() {
			neighbor, edges := readRecord(item), len(n.ways)
			if n.neighbor(u, n.refer(cmp.Or(neighbor.id, item).name())); neighbor.weighted {
				n.weights += len(n.ways) - edges
			}
		}
		u++
	}
	if n.directed {
		n.countAllAsArcs()
	}
}
