// SPDX-License-Identifier: UNLICENSED
pragma solidity 0.8.37;

import {EIP712} from "@openzeppelin/contracts/utils/cryptography/EIP712.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Challenges} from "./Challenges.sol";
import {Demands} from "./Demands.sol";
import {IOracle} from "./IOracle.sol";
import {Deal, DealStatus, EndReason, Extension, RequestStatus, Terms, Version} from "./Types.sol";
import {Messages} from "./libraries/Messages.sol";
import {DealRecord, Records} from "./libraries/Records.sol";

/// @title VESPo Oracle's storage deals, from opening to settlement
/// @notice Immutable, with no admin. IOracle documents each call.
contract Oracle is Challenges, Demands {
    using Messages for Terms;
    using Messages for Extension;
    using Records for DealRecord;

    /// @notice The revision of this interface and its rules.
    uint256 public constant VERSION = 1;

    uint256 private constant MAX_URL_LENGTH = 256;

    /// @inheritdoc IOracle
    uint64 public dealCount;
    /// @inheritdoc IOracle
    mapping(bytes32 dealHash => uint64) public dealNumber;

    mapping(address owner => uint64[]) private _dealsOf;

    constructor() EIP712("VESPo Oracle", "1") {}

    /// @inheritdoc IOracle
    function open(address prover, Terms calldata terms, bytes32 salt, string calldata url)
        external
        payable
        returns (uint64 deal)
    {
        require(prover != address(0), ZeroAddress());
        require(bytes(url).length <= MAX_URL_LENGTH, UrlTooLong());
        terms.check();
        bytes32 dealHash = hashDeal(msg.sender, prover, terms, salt);
        require(dealNumber[dealHash] == 0, DuplicateDeal(dealNumber[dealHash]));

        deal = ++dealCount;
        dealNumber[dealHash] = deal;
        _dealsOf[msg.sender].push(deal);
        DealRecord storage d = _deals[deal];
        _fund(d, terms.end, terms.rentPerSecond);
        d.owner = msg.sender;
        d.capacity = terms.capacity;
        d.blockSize = terms.blockSize;
        d.prover = prover;
        d.fee = uint96(terms.fee);
        d.status = DealStatus.Proposed;
        d.challengeWindow = terms.challengeWindow;
        d.minInterval = terms.minInterval;
        d.dealHash = dealHash;
        d.openedBlock = uint40(block.number);
        d.demandWindow = terms.demandWindow;
        d.noticePeriod = terms.noticePeriod;
        d.collateral = uint96(terms.collateral);
        emit DealOpened(deal, msg.sender, prover, dealHash, terms, msg.value, url);
    }

    /// @inheritdoc IOracle
    function cancel(uint64 deal) external {
        DealRecord storage d = _inStatus(deal, DealStatus.Proposed);
        require(msg.sender == d.owner, NotOwner());
        _end(deal, d, EndReason.Cancelled);
    }

    /// @inheritdoc IOracle
    function accept(bytes32 dealHash, Version calldata version, bytes calldata ownerSignature) external payable {
        uint64 deal = dealNumber[dealHash];
        DealRecord storage d = _inStatus(deal, DealStatus.Proposed);
        require(msg.sender == d.prover, NotProver());
        require(block.timestamp < d.end, TermOver());
        require(msg.value == d.collateral, WrongPayment(d.collateral));
        require(version.dealHash == dealHash, WrongDeal());
        bytes32 digest = _signedVersion(d, version, ownerSignature, d.owner);

        d.status = DealStatus.Active;
        d.collateralLeft = d.collateral;
        d.rentSince = uint40(block.timestamp);
        d.acceptedAt = uint40(block.timestamp);
        d.acceptedBlock = uint40(block.number);
        _prepareAudits(d);
        emit DealAccepted(deal, msg.value);
        _install(deal, d, version, digest);
    }

    /// @inheritdoc IOracle
    function extend(Extension calldata extension, bytes calldata ownerSignature, bytes calldata proverSignature)
        external
        payable
    {
        uint64 deal = dealNumber[extension.dealHash];
        DealRecord storage d = _extensible(deal, extension.end, extension.rentPerSecond);
        require(extension.capacity >= d.capacity, TermsLowered());
        require(extension.nonce == d.extensionNonce, WrongNonce(d.extensionNonce));
        require(block.timestamp <= extension.expiry, ExtensionExpired());
        bytes32 digest = hashExtension(extension);
        Messages.checkSignature(digest, ownerSignature, d.owner);
        Messages.checkSignature(digest, proverSignature, d.prover);

        d.rentAccrued = uint128(d.rentEarned());
        d.rentSince = uint40(block.timestamp);
        _fund(d, extension.end, extension.rentPerSecond);
        d.capacity = extension.capacity;
        d.noticeGiven = false;
        ++d.extensionNonce;
        emit DealExtended(deal, extension.end, extension.capacity, extension.rentPerSecond, msg.value);
    }

    /// @inheritdoc IOracle
    function giveNotice(uint64 deal) external {
        DealRecord storage d = _inStatus(deal, DealStatus.Active);
        require(msg.sender == d.owner, NotOwner());
        require(!d.noticeGiven, NoticeAlreadyGiven());
        require(block.timestamp < d.end, TermOver());

        _setEnd(d, Math.min(d.end, block.timestamp + d.noticePeriod));
        d.noticeGiven = true;
        ++d.extensionNonce;
        emit NoticeGiven(deal, d.end);
    }

    /// @inheritdoc IOracle
    function settle(uint64 deal) external {
        DealRecord storage d = _deals[deal];
        DealStatus status = d.status;
        require(status == DealStatus.Proposed || status == DealStatus.Active, WrongStatus(status));

        // A miss that ends the deal drops the other request, so nothing is open after it.
        if (d.audit.has(RequestStatus.Open) && block.timestamp > d.audit.deadline()) _missChallenge(deal, d);
        if (d.demand.status == RequestStatus.Open && block.timestamp > d.demand.deadline) _missDemand(deal, d);
        if (d.status == DealStatus.Ended) return;

        uint64 settleableAt = d.settleableAt();
        require(block.timestamp >= settleableAt, NotSettleable(settleableAt));
        if (status == DealStatus.Proposed) _end(deal, d, EndReason.NeverAccepted);
        else _end(deal, d, d.noticeGiven ? EndReason.Notice : EndReason.TermOver);
    }

    /// @inheritdoc IOracle
    function getDeal(uint64 deal) external view returns (Deal memory) {
        return _deals[deal].describe();
    }

    /// @inheritdoc IOracle
    function getDeals(uint64[] calldata deals) external view returns (Deal[] memory found) {
        found = new Deal[](deals.length);
        for (uint256 i = 0; i < deals.length; ++i) {
            found[i] = _deals[deals[i]].describe();
        }
    }

    /// @inheritdoc IOracle
    function dealsOf(address owner, uint64 offset, uint64 limit)
        external
        view
        returns (uint64[] memory deals, uint64 total)
    {
        uint64[] storage all = _dealsOf[owner];
        total = uint64(all.length);
        deals = new uint64[](Math.min(limit, Math.saturatingSub(total, offset)));
        for (uint256 i = 0; i < deals.length; ++i) {
            deals[i] = all[offset + i];
        }
    }

    /// @inheritdoc IOracle
    function extensionCost(uint64 deal, uint64 end, uint256 rentPerSecond) external view returns (uint256) {
        return _extensible(deal, end, rentPerSecond).shortfall(end, rentPerSecond);
    }

    /// @inheritdoc IOracle
    function hashDeal(address owner, address prover, Terms calldata terms, bytes32 salt) public view returns (bytes32) {
        return keccak256(abi.encode(block.chainid, address(this), owner, prover, terms, salt));
    }

    /// @inheritdoc IOracle
    function hashExtension(Extension calldata extension) public view returns (bytes32) {
        return _hashTypedDataV4(extension.hash());
    }

    /// @dev Adds the value sent to the escrow, which must then cover the rent to `end`. The caller has checked both
    /// numbers, and has brought the accrued rent up to date.
    function _fund(DealRecord storage d, uint64 end, uint256 rentPerSecond) private {
        uint256 needed = d.shortfall(end, rentPerSecond);
        require(msg.value >= needed, EscrowTooSmall(needed));
        require(msg.value <= type(uint128).max - d.escrow, AmountTooLarge());
        d.escrow += uint128(msg.value);
        d.rentPerSecond = uint96(rentPerSecond);
        _setEnd(d, end);
    }

    function _extensible(uint64 deal, uint64 end, uint256 rentPerSecond) private view returns (DealRecord storage d) {
        d = _inStatus(deal, DealStatus.Active);
        require(block.timestamp < d.end, TermOver());
        require(end >= d.end && rentPerSecond >= d.rentPerSecond, TermsLowered());
        Messages.checkRent(end, rentPerSecond);
    }
}
