package width

// partner is a state of the side.
type partner struct {
	key
	number int32
}

// sharedRoles tells which shared vertices are leaves and which inner. Pinning keeps those true.
func (s *step) sharedRoles(k key) key {
	shut, orphans, inner := k.roles()
	return key{low: uint64((shut|orphans)&s.shared) | uint64(inner&s.shared)<<32}
}

// groupSide sorts the side's states into runs, by counting.
func (m *mover) groupSide(s *step, side *table) error {
	if err := m.roleIndex.reset(m.meter, 0); err != nil {
		return err
	}
	if err := resize(m.meter, &m.partners, len(side.states)); err != nil {
		return err
	}
	if err := resize(m.meter, &m.runEnds, len(side.states)+2); err != nil {
		return err
	}
	clear(m.runEnds)
	for i := range side.states {
		if err := m.roleIndex.makeRoom(m.meter, 1); err != nil {
			return err
		}
		run, _ := m.roleIndex.number(s.sharedRoles(side.states[i].key))
		m.runEnds[run+2]++
		if err := m.spend(20); err != nil {
			return err
		}
	}
	for run := range m.roleIndex.states {
		m.runEnds[run+2] += m.runEnds[run+1]
	}
	for i := range side.states {
		run, _ := m.roleIndex.find(s.sharedRoles(side.states[i].key))
		m.partners[m.runEnds[run+1]] = partner{side.states[i].key, int32(i)}
		m.runEnds[run+1]++
		if err := m.spend(20); err != nil {
			return err
		}
	}
	return nil
}

// addSide unites a forest with each of the side's that agrees with it on the shared vertices.
// Both hold the edges among those, and no other edge runs between them.
func (m *mover) addSide(s *step, k key, from int32) error {
	run, found := m.roleIndex.find(s.sharedRoles(k))
	if !found {
		return nil
	}
	var own, other boundary
	sharedInner := own.unpack(k) & s.shared
	// A leaf is rightly shut in both forests only if its parent is shared.
	var withSharedParent slots
	sharedParts := count(sharedInner)
	for _, edge := range s.sharedEdges {
		if ends := edge & sharedInner; ends == edge {
			sharedParts--
		} else if ends != 0 {
			withSharedParent |= edge
		}
	}
	var united [len(own.parts)]slots
	for _, with := range m.partners[m.runEnds[run]:m.runEnds[run+1]] {
		if err := m.spend(15); err != nil {
			return err
		}
		otherShut, otherOrphans, _ := with.roles()
		shut := own.shut | otherShut
		orphans := (own.orphans | otherOrphans) &^ shut
		if own.shut&otherShut&^withSharedParent != 0 || orphans&^s.bag != 0 {
			continue
		}
		other.unpack(with.key)
		united = own.parts
		parts := unite(united[:own.partCount], other.parts[:other.partCount])
		// Each shared component glues two parts together, unless it closes a cycle.
		if len(parts) != own.partCount+other.partCount-sharedParts {
			continue
		}
		if shut&finished != 0 && (orphans != 0 || len(parts) > 0) {
			continue
		}
		if err := m.emit(s, shut, orphans, parts, from, with.number); err != nil {
			return err
		}
	}
	return nil
}

// unite adds the others to the parts, in place, and merges those that meet.
func unite(parts, others []slots) []slots {
	for _, other := range others {
		// This is written so that it compiles without branches, which would be unpredictable.
		merged, kept := other, 0
		for _, part := range parts {
			parts[kept] = part
			var met slots
			stays := 1
			if part&other != 0 {
				met, stays = part, 0
			}
			merged |= met
			kept += stays
		}
		parts = append(parts[:kept], merged)
	}
	return parts
}
