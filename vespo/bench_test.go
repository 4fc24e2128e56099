package vespo

import (
	"fmt"
	"slices"
	"testing"
)

// BenchmarkTable7 has the rows and the columns of the paper's Table 7. Run it
// with -cpu 1 and with all cores.
func BenchmarkTable7(b *testing.B) {
	for degree := 256; degree <= 131072; degree *= 2 {
		b.Run(fmt.Sprint("degree=", degree), func(b *testing.B) {
			x, r := newPolynomial(b, randomScalars(seeded(1), degree+1)), randomScalar(seeded(2))
			certificate, e := x.check(b, r), x.evaluator()
			only := func(sections ...Section) *Share {
				tasks := slices.DeleteFunc(e.plan(Range{0, e.Header.n}), func(t task) bool { return !slices.Contains(sections, t.section) })
				return must(e.runAll(b.Context(), r, Range{0, e.Header.n}, tasks))
			}
			repeat(b, "zeta", func() { only(SectionW) })
			repeat(b, "xi", func() { only(SectionF, SectionS).certificate() })
			repeat(b, "Eval", func() { must(e.Eval(b.Context(), r)) })
			repeat(b, "Verify", func() { must(x.secrets.Verify(r, certificate)) })
		})
	}
}

// BenchmarkTable13 has the degrees of the paper's Table 13. Run it with -cpu 1 and
// with all cores. The last needs minutes and several GiB to set up, and -short
// leaves it out.
func BenchmarkTable13(b *testing.B) {
	for _, degree := range []int{5816, 18390, 58154, 186093, 426519, 4026778} {
		b.Run(fmt.Sprint("degree=", degree), func(b *testing.B) {
			if degree > 1e6 && testing.Short() {
				b.Skip("too large for -short")
			}
			x, r := newPolynomial(b, randomScalars(seeded(1), degree+1)), randomScalar(seeded(2))
			var certificate Certificate
			for b.Loop() {
				certificate = must(x.evaluator().Eval(b.Context(), r))
			}
			if must(x.secrets.Verify(r, certificate)) != evaluate(x.p, r) {
				b.Fatal("P(r) is wrong")
			}
		})
	}
}

func BenchmarkClient(b *testing.B) {
	p := randomScalars(seeded(1), 4096)
	client, patch, err := Setup(b.Context(), p, DefaultModulusBits)
	wantError(b, err, nil)
	var server Server
	wantError(b, server.Apply(b.Context(), patch), nil)
	const i = 4095
	repeat(b, "Setup", func() {
		_, _, err := Setup(b.Context(), p, DefaultModulusBits)
		wantError(b, err, nil)
	})
	repeat(b, "Read", func() { must(client.Read(i, must(server.Read(i)))) })
	repeat(b, "Update", func() {
		wantError(b, server.Apply(b.Context(), must(client.Update(b.Context(), i, p[0], must(server.Read(i))))), nil)
	})
}

func repeat(b *testing.B, name string, work func()) {
	b.Run(name, func(b *testing.B) {
		for b.Loop() {
			work()
		}
	})
}
