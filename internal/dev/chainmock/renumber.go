package chainmock

import (
	"math/big"
	"reflect"
	"strings"

	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/vespo-oracle/oracle/bindings"
)

// renumber changes each block.number in the output of one of the contract's views.
func renumber(input, output hexutil.Bytes, evmBlock func(uint64) uint64) (hexutil.Bytes, error) {
	contract, err := bindings.OracleMetaData.ParseABI()
	if err != nil {
		return nil, err
	}
	method, _ := contract.MethodById(input)
	if method == nil || len(output) == 0 {
		return output, nil
	}
	values, err := method.Outputs.Unpack(output)
	if err != nil {
		return nil, err
	}
	for i, value := range values {
		changed := reflect.New(reflect.TypeOf(value)).Elem()
		changed.Set(reflect.ValueOf(value))
		renumberIn(changed, "", evmBlock)
		values[i] = changed.Interface()
	}
	return method.Outputs.Pack(values...)
}

// renumberIn knows a block's number by the name of its field. It leaves 0, which means none.
func renumberIn(value reflect.Value, name string, evmBlock func(uint64) uint64) {
	switch kind := value.Kind(); {
	case kind == reflect.Slice:
		for i := range value.Len() {
			renumberIn(value.Index(i), "", evmBlock)
		}
	case kind == reflect.Struct:
		for i := range value.NumField() {
			renumberIn(value.Field(i), value.Type().Field(i).Name, evmBlock)
		}
	case !strings.HasSuffix(name, "Block") && name != "BlockNumber":
	case kind == reflect.Uint64 && value.Uint() != 0:
		value.SetUint(evmBlock(value.Uint()))
	case kind == reflect.Pointer:
		if number := value.Interface().(*big.Int); number.Sign() != 0 {
			number.SetUint64(evmBlock(number.Uint64()))
		}
	}
}
