function bytes = intBytes(values)
%INTBYTES A row of four bytes for each value. Every platform of MATLAB is little-endian.

bytes = typecast(int32(values(:)'), 'uint8');
end
