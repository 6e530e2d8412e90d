package symmetry

// Orbit is a set of vertices that automorphisms carry its first member to.
type Orbit struct {
	Members []int
	// Rigid says that the graph is known to have no automorphism but the identity.
	Rigid bool
	// arrivals[i] says how Members[i] is reached from an earlier member.
	arrivals []arrival
}

type arrival struct {
	from int
	by   automorphism
}

// automorphism holds the images of only the vertices that move. It is never iterated over.
type automorphism map[int]int

func (a automorphism) image(v int) int {
	if w, moves := a[v]; moves {
		return w
	}
	return v
}

// Carry replaces each of the vertices by its image under an automorphism that takes
// Members[0] to Members[member]. The same member always gets the same automorphism.
func (o *Orbit) Carry(member int, vertices []int) {
	var path []automorphism
	for ; member != 0; member = o.arrivals[member].from {
		path = append(path, o.arrivals[member].by)
	}
	for step := len(path) - 1; step >= 0; step-- {
		for i, v := range vertices {
			vertices[i] = path[step].image(v)
		}
	}
}

func (f *Finder) admit(o *Orbit, v int, how arrival) {
	if !f.inOrbit[v] {
		f.inOrbit[v] = true
		o.Members = append(o.Members, v)
		o.arrivals = append(o.arrivals, how)
	}
}

// spread closes the orbit under the generators, of which only the last is new.
func (f *Finder) spread(o *Orbit, generators []automorphism) {
	known := len(o.Members)
	for i := 0; i < len(o.Members); i++ {
		untried := generators
		if i < known {
			untried = generators[len(generators)-1:]
		}
		for _, a := range untried {
			f.admit(o, a.image(o.Members[i]), arrival{i, a})
		}
		f.Work += 4 * len(untried)
	}
}
