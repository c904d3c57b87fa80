package org.femadvisor.fem.algebra;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/** A sparse matrix of small dense blocks, by rows. Rows are computed in parallel and each in one order, so threads change no digit. */
record BlockMatrix(int height, int width, int columnCount, int[] start, int[] columns, double[] values) {
    private static final int CHUNK = 256;

    int rowCount() {
        return start.length - 1;
    }

    /** Does something for each run of rows. */
    static void inChunks(int rows, BiConsumer<Integer, Integer> work) {
        IntStream chunks = IntStream.range(0, (rows + CHUNK - 1) / CHUNK);
        (rows > 4 * CHUNK ? chunks.parallel() : chunks)
                .forEach(chunk -> work.accept(chunk * CHUNK, Math.min(rows, (chunk + 1) * CHUNK)));
    }

    /** Both triangles of a matrix in blocks of three. {@code slots} places each equation; the empty places get a one on the diagonal. */
    static BlockMatrix of(SymmetricMatrix matrix, int[] slots, int blocks) {
        SparsePattern pattern = matrix.pattern;
        int[] slotAt = Arrays.stream(pattern.equationAt)
                .map(equation -> slots[equation])
                .toArray();
        int[] start = new int[blocks + 1];
        forBlocks(pattern, slotAt, (row, column) -> start[row + 1]++);
        Arrays.parallelPrefix(start, Integer::sum);
        int[] next = start.clone();
        int[] columns = new int[start[blocks]];
        forBlocks(pattern, slotAt, (row, column) -> columns[next[row]++] = column);
        inChunks(
                blocks,
                (from, to) ->
                        IntStream.range(from, to).forEach(row -> Arrays.sort(columns, start[row], start[row + 1])));
        BlockMatrix full =
                new BlockMatrix(3, 3, blocks, start, columns, new double[Math.multiplyExact(9, columns.length)]);
        inChunks(
                pattern.size(),
                (from, to) -> IntStream.range(from, to).forEach(row -> full.copyRow(matrix, slotAt, row)));
        return full.withoutEmptyRows();
    }

    private interface Cell {
        void at(int row, int column);
    }

    private static void forBlocks(SparsePattern pattern, int[] slotAt, Cell cell) {
        for (int row = 0; row < slotAt.length; row++) {
            int own = slotAt[row] / 3;
            int last = -1;
            for (int entry = pattern.rowStart[row];
                    (row == 0 || slotAt[row - 1] / 3 != own) && entry < pattern.rowStart[row + 1];
                    entry++) {
                int other = slotAt[pattern.columns[entry]] / 3;
                if (other != last) {
                    cell.at(own, other);
                    if (other != own) {
                        cell.at(other, own);
                    }
                }
                last = other;
            }
        }
    }

    private void copyRow(SymmetricMatrix matrix, int[] slotAt, int row) {
        int own = slotAt[row];
        int last = -1;
        int upper = 0;
        int lower = 0;
        for (int entry = matrix.pattern.rowStart[row]; entry < matrix.pattern.rowStart[row + 1]; entry++) {
            int other = slotAt[matrix.pattern.columns[entry]];
            if (other / 3 != last) {
                last = other / 3;
                upper = 9 * find(own / 3, last);
                lower = 9 * find(last, own / 3);
            }
            values[upper + 3 * (own % 3) + other % 3] = matrix.values[entry];
            values[lower + 3 * (other % 3) + own % 3] = matrix.values[entry];
        }
    }

    int find(int row, int column) {
        return Arrays.binarySearch(columns, start[row], start[row + 1], column);
    }

    /** Puts ones where the diagonal is zero. */
    BlockMatrix withoutEmptyRows() {
        for (int row = 0; row < rowCount(); row++) {
            int first = height * height * find(row, row);
            for (int at = first; at < first + height * height; at += height + 1) {
                values[at] = values[at] == 0 ? 1 : values[at];
            }
        }
        return this;
    }

    DMatrixRMaj block(int entry) {
        return DMatrixRMaj.wrap(
                height, width, Arrays.copyOfRange(values, entry * height * width, (entry + 1) * height * width));
    }

    BlockMatrix inverseDiagonal() {
        int[] each = IntStream.rangeClosed(0, rowCount()).toArray();
        double[] inverses = new double[rowCount() * height * height];
        inChunks(
                rowCount(),
                (from, to) -> IntStream.range(from, to)
                        .forEach(row -> System.arraycopy(
                                Dense.inverse(block(find(row, row))).data,
                                0,
                                inverses,
                                row * height * height,
                                height * height)));
        return new BlockMatrix(height, height, rowCount(), each, each, inverses);
    }

    double[] times(double[] vector) {
        double[] product = new double[height * rowCount()];
        inChunks(rowCount(), (from, to) -> {
            if (height == 3 && width == 3) {
                timesByThree(vector, product, from, to);
            } else {
                times(vector, product, from, to);
            }
        });
        return product;
    }

    private void timesByThree(double[] vector, double[] product, int from, int to) {
        for (int row = from; row < to; row++) {
            double first = 0;
            double second = 0;
            double third = 0;
            for (int entry = start[row], at = 9 * entry; entry < start[row + 1]; entry++, at += 9) {
                int column = 3 * columns[entry];
                double x = vector[column];
                double y = vector[column + 1];
                double z = vector[column + 2];
                first += values[at] * x + values[at + 1] * y + values[at + 2] * z;
                second += values[at + 3] * x + values[at + 4] * y + values[at + 5] * z;
                third += values[at + 6] * x + values[at + 7] * y + values[at + 8] * z;
            }
            product[3 * row] = first;
            product[3 * row + 1] = second;
            product[3 * row + 2] = third;
        }
    }

    private void times(double[] vector, double[] product, int from, int to) {
        for (int row = from; row < to; row++) {
            for (int entry = start[row], at = entry * height * width; entry < start[row + 1]; entry++) {
                int column = width * columns[entry];
                for (int i = 0; i < height; i++) {
                    double sum = 0;
                    for (int j = 0; j < width; j += 3, at += 3) {
                        sum += values[at] * vector[column + j]
                                + values[at + 1] * vector[column + j + 1]
                                + values[at + 2] * vector[column + j + 2];
                    }
                    product[height * row + i] += sum;
                }
            }
        }
    }

    /** Gustavson's product with a matrix whose blocks are six wide. */
    BlockMatrix times(BlockMatrix other) {
        int[][] patterns = new int[rowCount()][];
        inChunks(rowCount(), (from, to) -> {
            int[] seenBy = new int[other.columnCount];
            IntArrayList found = new IntArrayList();
            for (int row = from; row < to; row++) {
                found.clear();
                for (int entry = start[row]; entry < start[row + 1]; entry++) {
                    for (int next = other.start[columns[entry]]; next < other.start[columns[entry] + 1]; next++) {
                        if (seenBy[other.columns[next]] != row + 1) {
                            seenBy[other.columns[next]] = row + 1;
                            found.add(other.columns[next]);
                        }
                    }
                }
                patterns[row] = found.toArray();
                Arrays.sort(patterns[row]);
            }
        });
        int[] starts = new int[rowCount() + 1];
        Arrays.setAll(starts, row -> row == 0 ? 0 : starts[row - 1] + patterns[row - 1].length);
        BlockMatrix product = new BlockMatrix(
                height,
                6,
                other.columnCount,
                starts,
                Arrays.stream(patterns).flatMapToInt(Arrays::stream).toArray(),
                new double[Math.multiplyExact(starts[rowCount()], 6 * height)]);
        inChunks(rowCount(), (from, to) -> multiply(other, product, from, to));
        return product;
    }

    private void multiply(BlockMatrix other, BlockMatrix product, int from, int to) {
        int[] placeOf = new int[other.columnCount];
        for (int row = from; row < to; row++) {
            for (int entry = product.start[row]; entry < product.start[row + 1]; entry++) {
                placeOf[product.columns[entry]] = 6 * height * entry;
            }
            for (int entry = start[row]; entry < start[row + 1]; entry++) {
                for (int next = other.start[columns[entry]]; next < other.start[columns[entry] + 1]; next++) {
                    addProduct(
                            entry * height * width,
                            other.values,
                            6 * width * next,
                            product.values,
                            placeOf[other.columns[next]]);
                }
            }
        }
    }

    private void addProduct(int own, double[] right, int first, double[] sum, int place) {
        for (int i = 0; i < height; i++) {
            for (int k = 0; k < width; k += 3) {
                double a = values[own + i * width + k];
                double b = values[own + i * width + k + 1];
                double c = values[own + i * width + k + 2];
                for (int j = 0, at = first + 6 * k; j < 6; j++, at++) {
                    sum[place + 6 * i + j] += a * right[at] + b * right[at + 6] + c * right[at + 12];
                }
            }
        }
    }

    BlockMatrix transposed() {
        int[] starts = new int[columnCount + 1];
        Arrays.stream(columns, 0, start[rowCount()]).forEach(column -> starts[column + 1]++);
        Arrays.parallelPrefix(starts, Integer::sum);
        int[] next = starts.clone();
        int size = height * width;
        BlockMatrix turned = new BlockMatrix(
                width, height, rowCount(), starts, new int[starts[columnCount]], new double[values.length]);
        for (int row = 0; row < rowCount(); row++) {
            for (int entry = start[row]; entry < start[row + 1]; entry++) {
                int place = next[columns[entry]]++;
                turned.columns[place] = row;
                for (int i = 0; i < height; i++) {
                    for (int j = 0; j < width; j++) {
                        turned.values[place * size + j * height + i] = values[entry * size + i * width + j];
                    }
                }
            }
        }
        return turned;
    }
}
