package formats

// roster builds a graph whose nodes are declared with ids, before or after the edges that refer to them.
type roster struct {
	*builder
	declared map[int]bool
	// firstUse is the offset at which each id first occurs.
	firstUse []int
	labels   map[int]string
}

func newRoster(src *source) *roster {
	return &roster{builder: newBuilder(src), declared: map[int]bool{}, labels: map[int]string{}}
}

func (r *roster) refer(id string) int {
	v := r.vertex(id)
	if v == len(r.firstUse) {
		r.firstUse = append(r.firstUse, r.at)
	}
	return v
}

func (r *roster) declare(id string) int {
	if id == "" {
		r.failf("a node has no id")
	}
	v := r.refer(id)
	if r.declared[v] {
		r.failf("two nodes have the id %s", quote(id))
	}
	r.declared[v] = true
	return v
}

func (r *roster) link(source, target string, directed bool) {
	if source == "" || target == "" {
		r.failf("an edge lacks its source or its target")
	}
	r.edge(r.refer(source), r.refer(target), directed)
}

func (r *roster) label(v int, label string) {
	if label != "" {
		r.checkName(label)
		r.labels[v] = label
	}
}

func (r *roster) checkDeclared() {
	for v, id := range r.names {
		if !r.declared[v] {
			r.at = r.firstUse[v]
			r.failf("an edge ends at %s, and no node has that id", quote(id))
		}
	}
}

// nameByLabels replaces the ids by the labels, if each node has one of its own.
func (r *roster) nameByLabels() {
	distinct := map[string]bool{}
	for _, label := range r.labels {
		distinct[label] = true
	}
	if len(distinct) == len(r.names) {
		for v, label := range r.labels {
			r.names[v] = label
		}
	} else if len(distinct) > 0 {
		r.notef("named the vertices by their ids, because some labels are missing or repeated")
	}
}
