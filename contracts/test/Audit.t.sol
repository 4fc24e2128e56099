// SPDX-License-Identifier: UNLICENSED
pragma solidity 0.8.37;

import {RequestStatus, VerdictReason} from "../src/Types.sol";
import {Audit, AuditFields} from "../src/libraries/Audit.sol";
import {VM} from "./helpers/Vm.sol";

/// @dev Compares the packed word with a plain struct.
contract AuditTest {
    struct Plain {
        RequestStatus status;
        uint32 number;
        uint32 keyNumber;
        uint40 deadline;
        uint40 answerBlock;
        VerdictReason reason;
        uint8 missesInARow;
        uint32 passes;
        uint32 fails;
        uint32 rejectedKey;
    }

    function testFuzz_TheWordFollowsAPlainStruct(uint256 seed) public pure {
        Audit a = AuditFields.UNUSED;
        Plain memory p;
        while (p.number < 40 && p.missesInARow < 3) {
            seed = uint256(keccak256(abi.encode(seed)));
            (p.status, p.answerBlock, p.reason) = (RequestStatus.Open, 0, VerdictReason.None);
            (p.number, p.keyNumber, p.deadline) = (p.number + 1, uint32(seed >> 32), uint40(seed >> 64));
            a = _same(a.next(p.keyNumber, p.deadline), p);

            uint256 outcome = seed % 9; // a verdict's reason, or else no verdict, a void or a miss
            if (outcome == 8) {
                (p.status, p.missesInARow) = (RequestStatus.Missed, p.missesInARow + 1);
                a = _same(a.missed(), p);
            } else if (outcome == 7) {
                p.status = RequestStatus.Voided;
                a = _same(a.withStatus(p.status), p);
            } else {
                (p.status, p.answerBlock, p.missesInARow) = (RequestStatus.Answered, uint40(seed >> 128), 0);
                a = _same(a.answered(p.answerBlock), p);
                if (outcome < 6) a = _judged(a, p, VerdictReason(outcome));
            }
        }
    }

    function _judged(Audit a, Plain memory p, VerdictReason reason) private pure returns (Audit) {
        if (reason == VerdictReason.None) {
            (p.status, p.passes) = (RequestStatus.Passed, p.passes + 1);
            return _same(a.passed(), p);
        }
        (p.status, p.reason, p.fails) = (RequestStatus.Failed, reason, p.fails + 1);
        if (reason == VerdictReason.CertificateRejected && p.keyNumber > p.rejectedKey) p.rejectedKey = p.keyNumber;
        return _same(a.failed(reason), p);
    }

    function _same(Audit a, Plain memory want) private pure returns (Audit) {
        Plain memory got;
        (got.status, got.number, got.keyNumber) = (a.status(), a.number(), a.keyNumber());
        (got.deadline, got.answerBlock, got.reason) = (a.deadline(), a.answerBlock(), a.reason());
        (got.missesInARow, got.passes) = (a.missesInARow(), a.passes());
        (got.fails, got.rejectedKey) = (a.fails(), a.rejectedKey());
        VM.assertEq(abi.encode(got), abi.encode(want), "fields");
        return a;
    }
}
