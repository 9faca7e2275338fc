import byteback.annotations.Contract.Return;

class ReturnFinding {
    @Return
    static int size(int[] values) {
        return values.length;
    }
}
