// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {DealBook} from "./DealBook.sol";
import {IOracle} from "./IOracle.sol";
import {EndReason, RequestStatus, VerdictReason, Version} from "./Types.sol";
import {AuditRecord, DealRecord, Records} from "./libraries/Records.sol";

/// @title Audits: the contract checks that an answer comes in time, and only the owner can check that it is right
abstract contract Challenges is DealBook {
    using Records for DealRecord;

    uint256 private constant MAX_CERTIFICATE_LENGTH = 4096;
    uint256 private constant FATAL_MISSES = 3;
    uint96 private constant PENALTY_DIVISOR = 10;
    uint256 private constant SCALAR_FIELD = 0x30644e72e131a029b85045b68181585d2833e84879b9709143e1f593f0000001;

    /// @inheritdoc IOracle
    function challenge(uint64 deal, bytes32 r, uint64 sequence) external payable {
        DealRecord storage d = _askable(deal);
        require(sequence == d.sequence, WrongSequence(d.sequence));
        _openChallenge(deal, d, r);
    }

    /// @inheritdoc IOracle
    function challengeVersion(uint64 deal, bytes32 r, Version calldata version, bytes calldata proverSignature)
        external
        payable
    {
        DealRecord storage d = _askable(deal);
        _install(deal, d, version, _laterVersion(d, d.sequence, version, proverSignature, d.prover));
        _openChallenge(deal, d, r);
    }

    /// @inheritdoc IOracle
    function answer(uint64 deal, bytes32 r, bytes32 vectorDigest, bytes calldata certificate) external {
        DealRecord storage d = _challenged(deal, r);
        AuditRecord storage a = d.audit;
        require(certificate.length <= MAX_CERTIFICATE_LENGTH, CertificateTooLong());
        uint256 fee = _earnFee(d, a.deadline);

        a.status = RequestStatus.Answered;
        a.answerBlock = uint40(block.number);
        a.missesInARow = 0;
        emit ChallengeAnswered(deal, a.number, r, vectorDigest, fee, certificate);
    }

    /// @inheritdoc IOracle
    function verdict(uint64 deal, bytes32 r, VerdictReason reason) external {
        DealRecord storage d = _deals[deal];
        AuditRecord storage a = d.audit;
        require(msg.sender == d.owner, NotOwner());
        require(r == d.r, NoSuchChallenge());
        require(a.status == RequestStatus.Answered, NotAwaitingVerdict());

        if (reason == VerdictReason.None) {
            ++a.passes;
            a.status = RequestStatus.Passed;
        } else {
            a.status = RequestStatus.Failed;
            ++d.fails;
            d.lastFailure = reason;
            if (reason == VerdictReason.CertificateRejected && a.keyNumber > d.rejectedKey) {
                d.rejectedKey = a.keyNumber;
            }
        }
        emit VerdictRecorded(deal, a.number, reason);
    }

    /// @inheritdoc IOracle
    function voidChallenge(uint64 deal, bytes32 r, Version calldata version, bytes calldata ownerSignature) external {
        DealRecord storage d = _challenged(deal, r);
        uint256 fee = _earnFee(d, d.audit.deadline);
        _supersede(deal, d, d.audit.sequence, version, ownerSignature);
        d.audit.status = RequestStatus.Voided;
        emit ChallengeVoided(deal, d.audit.number, fee, d.closesAt);
    }

    /// @inheritdoc IOracle
    function expireChallenge(uint64 deal, bytes32 r) external {
        DealRecord storage d = _challenged(deal, r);
        require(block.timestamp > d.audit.deadline, NotOverdue(d.audit.deadline));
        _missChallenge(deal, d);
    }

    /// @dev Fills the slots that audits write, so that the first costs no more than the rest. Nothing reads these
    /// values as a challenge while its status is None.
    function _prepareAudits(DealRecord storage d) internal {
        d.audit.deadline = 1;
        d.r = bytes32(SCALAR_FIELD);
        _keepAccount(d.prover);
    }

    function _missChallenge(uint64 deal, DealRecord storage d) internal {
        // The tenth rounds down, in the prover's favour.
        uint96 penalty = uint96(Math.min(d.collateral / PENALTY_DIVISOR, d.collateralLeft));
        d.collateralLeft -= penalty;
        d.audit.status = RequestStatus.Missed;
        ++d.misses;
        _credit(d.owner, uint256(d.fee) + penalty);
        emit ChallengeMissed(deal, d.audit.number, d.fee, penalty);
        if (++d.audit.missesInARow == FATAL_MISSES) _end(deal, d, EndReason.ChallengesMissed);
    }

    function _openChallenge(uint64 deal, DealRecord storage d, bytes32 r) private {
        AuditRecord storage a = d.audit;
        _checkTurn(a.status, d.nextChallengeAt());
        require(r != 0 && uint256(r) < SCALAR_FIELD && r != d.r, BadPoint());

        (uint32 number, uint64 sequence, uint32 keyNumber) = (a.number + 1, d.sequence, d.keyNumber);
        uint40 deadline = uint40(block.timestamp + d.challengeWindow);
        d.r = r;
        a.status = RequestStatus.Open;
        a.number = number;
        a.sequence = sequence;
        a.keyNumber = keyNumber;
        a.deadline = deadline;
        a.answerBlock = 0;
        emit ChallengeOpened(deal, number, r, sequence, deadline, msg.value);
    }

    /// @dev The deal, if this challenge is open. Only an active deal has an open challenge or demand.
    function _challenged(uint64 deal, bytes32 r) private view returns (DealRecord storage d) {
        d = _deals[deal];
        require(d.audit.status == RequestStatus.Open && d.r == r, NoSuchChallenge());
    }
}
