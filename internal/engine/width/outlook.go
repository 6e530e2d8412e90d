package width

// outlook is how the bag after a step touches the vertices still to come.
//
// It serves to drop boundaries that cannot be completed, and to give one key to boundaries with the
// same completions. A vertex to come is barred if it is next to a shut vertex, or to two vertices of
// one part, where it would close a cycle. An exit of a bag vertex is a neighbour to come that is not barred.
//
//   - An orphan without an exit never gets a parent.
//   - A part without an exit is the whole tree, so there must be no other part and no orphan.
//   - A vertex without an exit may as well be shut, whatever it is.
//   - A part of one vertex with one exit, if it is not alone, must go on through an inner vertex
//     there. That is just what an orphan asks.
type outlook struct {
	bag slots
	// pinned vertices are also in another branch, whose join compares their roles. They keep them.
	pinned slots
	// oneExit and twoExits have at least that many neighbours to come that no other bag vertex can bar.
	oneExit, twoExits slots
	// contested holds the neighbours in the bag of each other vertex to come.
	contested []slots
}

type verdict uint8

const (
	alive verdict = iota
	dead
	overflowed // more parts than a key can hold
)

// settle returns the key of a boundary, without the vertices that have left the bag.
func (o *outlook) settle(shut, orphans slots, parts []slots) (key, verdict) {
	oneExit, twoExits := o.oneExit, o.twoExits
	if len(o.contested) > 0 {
		oneExit, twoExits = o.exits(shut, parts)
	}
	if orphans&^oneExit != 0 {
		return key{}, dead
	}
	kept := oneExit | o.pinned
	shut = shut&(o.bag|finished) | o.bag&^kept
	alone := len(parts) == 1 && orphans == 0

	var sorted [maxParts + 3]slots
	n := 0
	for _, part := range parts {
		if part&oneExit == 0 && !alone {
			return key{}, dead
		}
		part &= kept
		switch {
		case part == 0:
			shut |= finished
		case part&(part-1)|part&(twoExits|o.pinned) == 0 && !alone:
			orphans |= part
		case n == maxParts:
			return key{}, overflowed
		default:
			i := n
			for ; i > 0 && sorted[(i-1)&15] > part; i-- {
				sorted[i&15] = sorted[(i-1)&15]
			}
			sorted[i&15] = part
			n++
		}
	}
	return pack(shut, orphans, sorted[:n]), alive
}

// exits returns the bag vertices with at least one exit, and those with at least two.
// It is written so that it compiles without branches on the boundary, which would be unpredictable.
func (o *outlook) exits(shut slots, parts []slots) (one, two slots) {
	var long [2 * maxParts]slots
	n := 0
	for _, part := range parts {
		long[n] = part
		if several(part) {
			n++
		}
	}
	one, two = o.oneExit, o.twoExits
	for _, around := range o.contested {
		barring := around & shut
		for _, part := range long[:n] {
			touched := part & around
			barring |= touched & (touched - 1)
		}
		if barring != 0 {
			around = 0
		}
		two |= one & around
		one |= around
	}
	return one, two
}
