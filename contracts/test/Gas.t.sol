// SPDX-License-Identifier: UNLICENSED
pragma solidity 0.8.37;

import {VerdictReason, Version} from "../src/Types.sol";
import {Fixture} from "./helpers/Fixture.sol";
import {VM} from "./helpers/Vm.sol";

/// @dev Isolation runs each call as a transaction of its own, with cold storage and its intrinsic cost.
/// forge-config: default.isolate = true
/// forge-config: default.evm_version = "osaka"
contract GasTest is Fixture {
    uint256 private constant AUDIT_CEILING = 160_000;

    function test_TheFirstAudit() public {
        _challenge(FIRST);
        _assertAudit(VM.lastCallGas().used, VerdictReason.None);
    }

    function test_AFailedAuditAfterAWithdrawal() public {
        _challenge(FIRST);
        _answer();
        VM.prank(PROVER);
        oracle.withdraw(PROVER);
        _warp(START + INTERVAL);
        _challenge(FIRST);
        _assertAudit(VM.lastCallGas().used, VerdictReason.CertificateRejected);
    }

    function test_AnAuditThatCarriesAVersion() public {
        Version memory v = _v(FIRST + 1);
        _challenge(v);
        _assertAudit(VM.lastCallGas().used, VerdictReason.None);
    }

    function test_AFailedAuditThatCarriesAVersionAndRetiresItsKey() public {
        Version memory v = _v(FIRST + 1);
        _challenge(v);
        _assertAudit(VM.lastCallGas().used, VerdictReason.CertificateRejected);
        VM.assertEq(_deal(1).tally.rejectedKey, v.keyNumber, "the retired key");
    }

    function test_TheCodeFitsEveryChain() public view {
        VM.assertLe(address(oracle).code.length, 24_576, "bytes of code");
    }

    function _assertAudit(uint256 used, VerdictReason reason) private {
        VM.assertLe(21_000 + 10_000, used, "the measure includes the transaction and its two writes");
        bytes memory certificate = new bytes(897);
        for (uint256 i = 0; i < certificate.length; ++i) {
            certificate[i] = 0xff; // dearer than random bytes
        }
        VM.prank(PROVER);
        oracle.answer(1, r, keccak256("y"), certificate);
        used += VM.lastCallGas().used;
        VM.prank(OWNER);
        oracle.verdict(1, r, reason);
        VM.assertLe(used + VM.lastCallGas().used, AUDIT_CEILING, "gas of one audit");
    }
}
