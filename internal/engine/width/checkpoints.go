package width

// checkpoints holds the tables of a run for the backward pass. When they grow large it keeps only
// some, evenly spaced along each chain, and the rest are made again when they are needed.
// The last table of a side always stays, so that is a walk along one chain.
type checkpoints struct {
	meter   *meter
	steps   []step
	entries []checkpoint
	// inUse is the step whose input must stay.
	inUse int
	// spare is the bytes in tables that could be dropped, and largest those in any one table.
	spare, largest int64
	// lastSize is the number of states in the latest table.
	lastSize int
}

type checkpoint struct {
	table // without cells when dropped
	// weight is the table's bytes when it was last made, as a measure of the work of making it.
	weight int64
	// gap adds up the weights of the dropped tables from the last one kept to this one.
	gap int64
	// droppable is set once the next step of the chain has used the table.
	droppable bool
}

const (
	// Tables are thinned when they pass both of these, even if the budget has room. Fresh memory
	// costs about as much time as making a few of them again behind a sieve.
	spareBytes  = 64 << 20
	spareTables = 12
	// With so little memory that the backward pass costs this many forward ones, the engine gives way.
	maxPasses = 12
)

func (c *checkpoints) init(m *meter, steps []step) (err error) {
	c.meter, c.steps = m, steps
	m.reclaim = func(bytes int64) { c.thin(c.spare - bytes - c.spare/4) }
	c.entries, err = allocate[checkpoint](m, len(steps))
	return err
}

func (c *checkpoints) has(i int) bool { return i == noStep || c.entries[i].cells != nil }

func (c *checkpoints) of(i int) *table {
	if i == noStep {
		return &unitTable
	}
	return &c.entries[i].table
}

// hold returns the tables that a step reads, and keeps them until the next call. A step that adds a vertex has no side.
func (c *checkpoints) hold(i int) (input, side *table) {
	s := &c.steps[i]
	if c.inUse = i; s.side != noStep {
		side = c.of(s.side)
	}
	return c.of(s.input), side
}

// keep stores the table of the step in use.
func (c *checkpoints) keep(i int, t table) {
	e := &c.entries[i]
	e.table, e.weight = t, t.bytes()
	c.largest, c.lastSize = max(c.largest, e.weight), len(t.states)
	if e.droppable {
		c.spare += e.weight
	}
	if input := c.steps[i].input; input != noStep && !c.entries[input].droppable {
		c.entries[input].droppable = true
		c.spare += c.entries[input].weight
	}
}

// drop frees the table of a step, if it is there.
func (c *checkpoints) drop(i int) {
	if e := &c.entries[i]; c.has(i) {
		if e.droppable {
			c.spare -= e.weight
		}
		c.meter.release(e.weight)
		e.table = table{}
	}
}

// tidy thins the tables if they take more than their share.
func (c *checkpoints) tidy() {
	if share := min(c.meter.budget/2, max(spareBytes, spareTables*c.largest)); c.spare > share {
		c.thin(share - share/8)
	}
}

// thin drops tables until the spare ones fit the target, allowing ever longer gaps.
func (c *checkpoints) thin(target int64) {
	held := c.steps[c.inUse].input
	for allowed, more := c.largest/16+1, true; more; allowed += allowed/2 + 1 {
		more = false
		for i := range c.entries[:c.inUse] {
			if c.spare <= target {
				return
			}
			e := &c.entries[i]
			if e.gap = e.weight; c.steps[i].input != noStep {
				e.gap += c.entries[c.steps[i].input].gap
			}
			if c.has(i) && e.droppable && i != held {
				if e.gap <= allowed {
					c.drop(i)
				} else {
					more = true
				}
			}
			if c.has(i) {
				e.gap = 0
			}
		}
	}
}

// restore makes sure that the input of a step is there, at least in the states that lead to the wanted ones.
func (r *run) restore(i int, wanted []want) error {
	type task struct {
		step   int
		stable slots
	}
	var tasks []task
	stable := r.steps[i].bag &^ r.steps[i].volatile
	for j := r.steps[i].input; !r.tables.has(j); j = r.steps[j].input {
		stable &^= r.steps[j].volatile
		tasks = append(tasks, task{j, stable})
	}
	for k := len(tasks) - 1; k >= 0; k-- {
		pass, err := r.sieveFor(tasks[k].step, tasks[k].stable, wanted)
		if err != nil {
			return err
		}
		before := r.work
		if err := r.advance(tasks[k].step, pass); err != nil {
			return err
		}
		if r.remadeWork += r.work - before; r.remadeWork > maxPasses*r.forwardWork {
			return ErrTooWide
		}
	}
	return nil
}

// sieveFor returns a sieve for the input of a step, or nil where it would cost more than it saves.
func (r *run) sieveFor(i int, stable slots, wanted []want) (*sieve, error) {
	if input, _ := r.tables.hold(i); stable == 0 || 8*len(input.states) < len(wanted) {
		return nil, nil
	}
	return &r.sieve, r.sieve.set(r.meter, stable, wanted)
}
