package scene

// Color is sRGB with straight alpha.
type Color struct{ R, G, B, A uint8 }

// RGB returns the opaque colour 0xRRGGBB.
func RGB(hex uint32) Color { return Color{uint8(hex >> 16), uint8(hex >> 8), uint8(hex), 255} }

// Fade scales the opacity.
func (c Color) Fade(opacity float64) Color {
	c.A = uint8(float64(c.A)*opacity + 0.5)
	return c
}

// Mix returns the colour a share of the way from c to d.
func (c Color) Mix(d Color, share float64) Color {
	mix := func(a, b uint8) uint8 { return uint8(float64(a) + (float64(b)-float64(a))*share + 0.5) }
	return Color{mix(c.R, d.R), mix(c.G, d.G), mix(c.B, d.B), mix(c.A, d.A)}
}
