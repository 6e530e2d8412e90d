package tabletop

// actions are the things that a button can do, under the names that index.html gives in data-action.
var actions = map[string]func(*Table){
	"undo":         (*Table).Undo,
	"redo":         (*Table).Redo,
	"clear":        (*Table).Clear,
	"fit":          (*Table).Fit,
	"show-cursor":  (*Table).ShowCursor,
	"hide-cursor":  func(t *Table) { t.cursor.visible = false },
	"dismiss":      func(t *Table) { t.Notice = "" },
	"zoom-in":      func(t *Table) { t.Zoom(1.25) },
	"zoom-out":     func(t *Table) { t.Zoom(0.8) },
	"layer-up":     func(t *Table) { t.ShiftLayer(1) },
	"layer-down":   func(t *Table) { t.ShiftLayer(-1) },
	"tool-build":   func(t *Table) { t.Tool = Build },
	"tool-move":    func(t *Table) { t.Tool = Move },
	"add-cubes":    func(t *Table) { t.carving = false },
	"remove-cubes": func(t *Table) { t.carving = true },
	"labels":       func(t *Table) { t.View.Labels = !t.View.Labels },
	"style":        func(t *Table) { t.View.AsGraph = !t.View.AsGraph && t.Position.Board.Lattice != nil },
}

// Act does a named action, and reports whether there is one of that name.
func (t *Table) Act(name string) bool {
	action := actions[name]
	if action != nil {
		action(t)
	}
	return action != nil
}
