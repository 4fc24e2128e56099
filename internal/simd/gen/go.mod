module github.com/vespo-oracle/oracle/internal/simd/gen

go 1.26.8
