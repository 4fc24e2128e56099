// SPDX-License-Identifier: UNLICENSED
pragma solidity 0.8.37;

/// @notice A point of BN254's G1. Infinity is (0, 0).
struct G1Point {
    uint256 x;
    uint256 y;
}

/// @notice A point of BN254's G2, in the order of EIP-197: each coordinate is imaginary * i + real.
struct G2Point {
    uint256 xImaginary;
    uint256 xReal;
    uint256 yImaginary;
    uint256 yReal;
}

/// @title Public verification of the values of a changing polynomial P
/// @notice The verifier of Table 4 in Dumas, Maignan, Pernet, Roche, "VESPo: Verified Evaluation of Secret
/// Polynomials" (PETS 2023). The owner keeps the commitment g1^P(s) current, and any contract can then check a value
/// that an untrusted server computed. The owner knows s and could prove any value, so it is the owner that is trusted.
contract PolynomialVerifier {
    uint256 private constant BASE_FIELD = 0x30644e72e131a029b85045b68181585d97816a916871ca8d3c208c16d87cfd47;
    uint256 private constant SCALAR_FIELD = 0x30644e72e131a029b85045b68181585d2833e84879b9709143e1f593f0000001;

    // The inverse of the generator g2.
    uint256 private constant G2_X_IMAGINARY = 0x198e9393920d483a7260bfb731fb5d25f1aa493335a9e71297e485b7aef312c2;
    uint256 private constant G2_X_REAL = 0x1800deef121f1e76426a00665e5c4479674322d4f75edadd46debd5cd992f6ed;
    uint256 private constant G2_Y_IMAGINARY = 0x275dc4a288d1afb3cbb1ac09187524c7db36395df7be3b99e673b13a075a65ec;
    uint256 private constant G2_Y_REAL = 0x1d9befcd05a5323e6da4d435f3b617cdb3af83285c2df711ef39c01571827f9d;

    address private constant EC_ADD = address(0x06);
    address private constant EC_MUL = address(0x07);
    address private constant EC_PAIRING = address(0x08);

    /// @notice The one account that may change the commitment.
    address public immutable OWNER;

    // K2 = g2^s. It never changes, and four reads of storage would cost each evaluation 8,400 gas.
    uint256 private immutable KEY_X_IMAGINARY;
    uint256 private immutable KEY_X_REAL;
    uint256 private immutable KEY_Y_IMAGINARY;
    uint256 private immutable KEY_Y_REAL;

    /// @notice g1^P(s) for the current polynomial.
    G1Point public commitment;

    event Committed(G1Point commitment);

    error NotOwner();
    error BadKey();
    error BadCommitment();
    error PrecompileFailed();

    /// @param k2 The verification key g2^s. A point outside G2 makes the deployment fail.
    constructor(G2Point memory k2, G1Point memory first) {
        // The precompile checks that k2 is in G2, and e(g1, k2) is 1 only for infinity.
        require(!_pairsToOne(abi.encode(G1Point(1, 2), k2)), BadKey());
        OWNER = msg.sender;
        KEY_X_IMAGINARY = k2.xImaginary;
        KEY_X_REAL = k2.xReal;
        KEY_Y_IMAGINARY = k2.yImaginary;
        KEY_Y_REAL = k2.yReal;
        _commit(first);
    }

    /// @notice Lets the owner replace the commitment, after which only values of the new polynomial verify.
    function update(G1Point calldata next) external {
        require(msg.sender == OWNER, NotOwner());
        _commit(next);
    }

    /// @notice Whether `proof` shows that P(r) = value. Both numbers must be below the order of the scalar field.
    /// @dev Too little gas makes it revert; it never turns a good proof into `false`.
    function verify(uint256 r, uint256 value, G1Point calldata proof) external view returns (bool) {
        if (r >= SCALAR_FIELD || value >= SCALAR_FIELD || !_inG1(proof.x, proof.y)) return false;
        // P(s) - value = (s - r) Q(s) with proof = g1^Q(s), and so, with all scalars moved to G1:
        // e(commitment * g1^-value * proof^r, g2^-1) * e(proof, K2) = 1
        bytes memory minusValue = _call(EC_MUL, abi.encode(1, 2, SCALAR_FIELD - value));
        bytes memory shifted = _call(EC_MUL, abi.encode(proof, r));
        bytes memory sum = _call(EC_ADD, bytes.concat(minusValue, shifted));
        sum = _call(EC_ADD, abi.encodePacked(sum, commitment.x, commitment.y));
        return _pairsToOne(
            abi.encodePacked(sum, G2_X_IMAGINARY, G2_X_REAL, G2_Y_IMAGINARY, G2_Y_REAL, abi.encode(proof, key()))
        );
    }

    /// @notice The verification key g2^s.
    function key() public view returns (G2Point memory) {
        return G2Point(KEY_X_IMAGINARY, KEY_X_REAL, KEY_Y_IMAGINARY, KEY_Y_REAL);
    }

    function _commit(G1Point memory point) private {
        require(_inG1(point.x, point.y), BadCommitment());
        commitment = point;
        emit Committed(point);
    }

    function _pairsToOne(bytes memory pairs) private view returns (bool) {
        return abi.decode(_call(EC_PAIRING, pairs), (bool));
    }

    function _call(address precompile, bytes memory input) private view returns (bytes memory output) {
        bool ok;
        (ok, output) = precompile.staticcall(input);
        require(ok, PrecompileFailed());
    }

    /// @dev G1 is the whole curve y^2 = x^3 + 3. A precompile would refuse any other point too, but burn all the gas.
    function _inG1(uint256 x, uint256 y) private pure returns (bool) {
        if (x >= BASE_FIELD || y >= BASE_FIELD) return false;
        uint256 cube = mulmod(mulmod(x, x, BASE_FIELD), x, BASE_FIELD);
        return (x == 0 && y == 0) || mulmod(y, y, BASE_FIELD) == addmod(cube, 3, BASE_FIELD);
    }
}
