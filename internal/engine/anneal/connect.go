package anneal

// connect tries to replace the tree by one that holds the required vertices, by joining them one
// after the other along shortest paths. That can wall a vertex in, so each attempt differs.
func (a *annealer) connect() (bool, error) {
	required := a.problem.Required
	a.tree.load([]int{required[below(a.random.next(), len(required))]})
	a.work += a.tree.graph.Order()
	for _, i := range a.shuffled(len(required)) {
		if err := a.breathe(); err != nil {
			return false, err
		}
		if v := required[i]; !a.tree.members.Has(v) && !a.join(v) {
			return false, nil
		}
	}
	return true, nil
}

// join grows the tree along a random shortest path to the goal, if there is one that keeps it induced.
// Now and then it shuns some vertices, or the longer ways round would never be tried.
func (a *annealer) join(goal int) bool {
	t := a.tree
	if t.degree(goal) > 1 {
		return false
	}
	type stop struct{ vertex, onward int }
	a.visit++
	a.visited[goal] = a.visit
	queue := []stop{{goal, nobody}}
	shunned := max(below(a.random.next(), 8)-4, 0) // in 8
	for i := 0; i < len(queue); i++ {
		v := queue[i].vertex
		if t.degree(v) == 1 {
			for ; i != nobody; i = queue[i].onward {
				t.grow(queue[i].vertex)
			}
			return true
		}
		neighbors := t.graph.Neighbors(v)
		a.work += len(neighbors)
		start := below(a.random.next(), len(neighbors))
		for j := range neighbors {
			if w := neighbors[(start+j)%len(neighbors)]; a.visited[w] != a.visit && t.degree(w) <= 1 {
				a.visited[w] = a.visit
				if below(a.random.next(), 8) >= shunned {
					queue = append(queue, stop{w, i})
				}
			}
		}
	}
	return false
}

func (a *annealer) shuffled(n int) []int {
	order := make([]int, n)
	for i := range order {
		j := below(a.random.next(), i+1)
		order[i] = order[j]
		order[j] = i
	}
	return order
}
